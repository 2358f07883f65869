"""Keeps other sites away from the workbench, and holds requests to a size."""

from fastapi.responses import JSONResponse, Response
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from lotrecht.documents import limits
from lotrecht.messages import Text, tr

_ANSWER_HEADERS = {
    "content-security-policy": (
        "default-src 'self'; style-src 'self' 'unsafe-inline'; base-uri 'none'; "
        "form-action 'none'; frame-ancestors 'none'"
    ),
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
    "cache-control": "no-store",
}
_FOREIGN = tr("The workbench answers its own page only.")
_NO_LENGTH = tr("The request states no length.")
_TOO_LARGE = tr("The file is larger than {limit} MB. Use 'lotrecht import'.").fill(
    limit=limits.MAX_UPLOAD_BYTES // 1_000_000
)


def refusal(status: int, *reasons: Text) -> Response:
    return JSONResponse({"refused": [reason._asdict() for reason in reasons]}, status)


class Guard:
    def __init__(self, app: ASGIApp, port: int) -> None:
        self.app = app
        self.hosts = {f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_ANSWER_HEADERS)
            await send(message)

        refused = self._refusal(Headers(scope=scope)) if scope["type"] == "http" else None
        await (refused or self.app)(scope, receive, send_with_headers)

    def _refusal(self, headers: Headers) -> Response | None:
        # The Host stops a name that was pointed at loopback; the Origin, a page from elsewhere.
        host = headers.get("host", "").lower()
        if host not in self.hosts or headers.get("origin") not in (None, f"http://{host}"):
            return refusal(403, _FOREIGN)
        # The server hands on no more than the stated length, so that is all there is to check.
        length = headers.get("content-length", "0")
        if "transfer-encoding" in headers or not length.isdecimal():
            return refusal(411, _NO_LENGTH)
        return refusal(413, _TOO_LARGE) if int(length) > limits.MAX_UPLOAD_BYTES else None

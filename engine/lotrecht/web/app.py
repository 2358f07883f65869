"""The routes of the workbench."""

import gc
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache, partial
from pathlib import Path

from fastapi import APIRouter, BackgroundTasks, FastAPI, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.staticfiles import StaticFiles

from lotrecht.editing import choices, new_cases
from lotrecht.editing.apply_edits import apply_edits
from lotrecht.editing.new_cases import NewCase
from lotrecht.editing.open_case import OpenCase
from lotrecht.garbage_collector import collector_paused
from lotrecht.messages import InputError, Language, Text, joined, verbatim
from lotrecht.rulebook.book import Rulebook
from lotrecht.web.downloads import Ending, ReportKind, report
from lotrecht.web.guards import Guard, refusal
from lotrecht.web.page import regions
from lotrecht.web.protocol import Page, PageRequest, View

_STATIC = Path(__file__).parent / "static"
_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".svg": "image/svg+xml",
}
_ENGINE = threading.Lock()  # a result goes on evaluating as it is read, so readers take turns


class _Files(StaticFiles):
    """Windows takes the types from its registry, and a browser refuses a file of the wrong one."""

    def file_response(self, full_path, *others, **named) -> Response:  # type: ignore[no-untyped-def]
        response = super().file_response(full_path, *others, **named)
        response.headers["content-type"] = _TYPES.get(Path(full_path).suffix, "text/plain")
        return response


def create_app(rulebook: Rulebook, port: int) -> FastAPI:
    app = FastAPI(openapi_url=None, exception_handlers={InputError: _refuse})
    app.add_middleware(Guard, port=port)
    app.include_router(_routes(rulebook), prefix="/api")
    app.mount("/", _Files(directory=_STATIC, html=True))
    return app


@contextmanager
def _engine() -> Iterator[None]:
    with _ENGINE, collector_paused():
        yield


def _routes(rulebook: Rulebook) -> APIRouter:
    router = APIRouter()
    opened = lru_cache(maxsize=1)(partial(OpenCase, rulebook))  # looking around computes nothing

    @router.post("/page")
    def page(request: PageRequest, afterwards: BackgroundTasks) -> Page:
        afterwards.add_task(gc.collect)  # the last result, while nobody waits
        view = request.view
        with _engine():
            text, refused = apply_edits(rulebook, view.text, request.changes, view.language)
            drawn = regions(opened(text, view.name), view)
        return Page(text=text, regions=drawn, refused=[r.say(view.language) for r in refused])

    @router.post("/report/{kind}.{ending}")
    def download(kind: ReportKind, ending: Ending, view: View) -> Response:
        with _engine():
            content = report(opened(view.text, view.name), view, kind, ending)
        return Response(content, media_type="application/octet-stream")

    @router.post("/quantities")
    def quantities(place: str, language: Language) -> list[str]:
        return list(choices.quantities(rulebook, place, language))

    @router.post("/example")
    def example(name: str, language: Language) -> NewCase:
        return new_cases.example(name, language)

    @router.post("/blank")
    def blank(name: str, language: Language) -> NewCase:
        with _engine():
            return new_cases.blank(rulebook, name, language)

    @router.post("/upload")
    async def upload(request: Request, name: str, language: Language) -> NewCase:
        def read(content: bytes) -> NewCase:
            with _ENGINE:
                return new_cases.uploaded(rulebook, name, content, language)

        return await run_in_threadpool(read, await request.body())

    return router


async def _refuse(_: Request, error: InputError) -> Response:
    reasons: list[Text] = [
        joined((verbatim(f"{problem.place}:"), problem.cause, problem.mend), " ")
        for problem in error.problems
    ]
    return refusal(400, *reasons)

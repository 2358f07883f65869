"""Serves the workbench on loopback, and nowhere else."""

import socket

import uvicorn

from lotrecht.messages import InputError, Place, Problem, tr
from lotrecht.rulebook.book import Rulebook
from lotrecht.web.app import create_app

_LOOPBACK = "127.0.0.1"


class Workbench:
    """Listens from the start, so that a browser opened at once is not turned away."""

    def __init__(self, rulebook: Rulebook, port: int) -> None:
        try:
            self.socket = socket.create_server((_LOOPBACK, port))
        except OSError:
            cause = tr("The port is taken or barred.")
            mend = tr("Is the workbench running already? If not, choose another with --port.")
            raise InputError(Problem(Place(f"{_LOOPBACK}:{port}"), cause, mend)) from None
        port = self.socket.getsockname()[1]
        self.url = f"http://{_LOOPBACK}:{port}/"
        app = create_app(rulebook, port)
        self._server = uvicorn.Server(uvicorn.Config(app, log_level="warning", ws="none"))

    def run(self) -> None:
        self._server.run([self.socket])

    def stop(self) -> None:
        self._server.should_exit = True

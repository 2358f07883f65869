"""`lotrecht serve`."""

from contextlib import suppress
from typing import Annotated

import typer

from lotrecht.cli import options
from lotrecht.messages import tr
from lotrecht.packs import rulebook_with

_PORT = 8753  # a browser keeps the work by address, so it is the same each time
_READY = tr("Workbench: {url}  (Ctrl+C ends it)")


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free one.")] = _PORT,
    browser: Annotated[bool, typer.Option(help="Open the page in the browser.")] = True,
    rules: options.Rules = None,
    language: options.Lang = options.OF_THE_SYSTEM,
) -> None:
    """Open the workbench in a browser. It is offline, and answers this computer only."""
    import gc
    import threading
    import webbrowser

    from lotrecht.web.server import Workbench

    workbench = Workbench(rulebook_with(rules), port)
    gc.freeze()  # the rulebook stays, so no collection need search it
    typer.echo(_READY.fill(url=workbench.url).say(language))
    if browser:
        threading.Thread(target=webbrowser.open, args=[workbench.url], daemon=True).start()
    with suppress(KeyboardInterrupt):
        workbench.run()

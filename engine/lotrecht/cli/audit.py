"""`lotrecht audit`."""

from pathlib import Path
from typing import Annotated

import typer

from lotrecht.cli import console, options, output
from lotrecht.content.depth import Depth
from lotrecht.render.as_json.common import dumps
from lotrecht.render.terminal.screen import Screen


def audit(
    path: Annotated[Path, typer.Argument(metavar="CASE", help="A case with `submitted` values.")],
    settings: options.Settings = None,
    norms: options.Norms = None,
    with_all: Annotated[bool, typer.Option("--all", help="List every submitted value.")] = False,
    packs: options.Rules = None,
    lang: options.Lang = None,
    as_json: options.AsJson = False,
    file: output.File = None,
    depth: output.DepthOption = Depth.governing,
) -> None:
    """Find where a submitted calculation went wrong, and whether it matters."""
    from lotrecht.auditing.auditor import audit_case
    from lotrecht.render.as_json.audit import AuditWriter
    from lotrecht.render.terminal.audit import show_audit
    from lotrecht.render.terminal.schedule_notes import show_schedule_notes
    from lotrecht.views.audit import audit_view

    language = options.language_of(lang)
    with console.refusing_bad_input(language):
        case = options.case_at(path, settings, norms, packs, language)
        audited = audit_case(case)
    if as_json:
        print(dumps(AuditWriter(language).audit(audited)))
    else:
        screen = Screen(language)
        show_audit(screen, audited, with_all)
        show_schedule_notes(screen, case)
        console.show(screen)
    if file:
        formats = output.makers(
            lambda: audit_view(audited, language, depth),
            lambda: AuditWriter(language).audit(audited),
        )
        output.save(file, formats, output.files_of([case]), language)
    raise typer.Exit(console.exit_code(audited.verdict))

"""`lotrecht diff`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from lotrecht.cli import console, options, output
from lotrecht.cli.progress import all_cores
from lotrecht.content.depth import Depth
from lotrecht.messages import Language, tr
from lotrecht.render.as_json.common import dumps
from lotrecht.render.terminal.screen import Screen

if TYPE_CHECKING:
    from lotrecht.results.diff import Diff


def diff(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[CASE]...", help="Cases, folders or stored results; default: the shipped."
        ),
    ] = None,
    before: Annotated[
        list[str] | None, typer.Option("--from", metavar="NORM", help="The earlier edition.")
    ] = None,
    after: Annotated[
        list[str] | None, typer.Option("--to", metavar="NORM", help="The later edition.")
    ] = None,
    sweep: Annotated[
        bool, typer.Option("--sweep", help="Vary the inputs to find the worst loss.")
    ] = False,
    ranges: Annotated[
        list[str] | None,
        typer.Option("--range", metavar="NAME=LOW..HIGH", help="Sweep this: a=20cm..30cm."),
    ] = None,
    settings: options.Settings = None,
    with_all: Annotated[bool, typer.Option("--all", help="List every rule and value.")] = False,
    packs: options.Rules = None,
    lang: options.Lang = None,
    as_json: options.AsJson = False,
    file: output.File = None,
    depth: output.DepthOption = Depth.governing,
) -> None:
    """Show what a norm update changes. Exits with 1 when a pass is lost."""
    from lotrecht.diffing.differ import Differ
    from lotrecht.diffing.sides import sides_of
    from lotrecht.render.as_json.diff import diff_json
    from lotrecht.render.terminal.diff import show_diff

    language = options.language_of(lang)
    files = [options.located(path, language) for path in paths or ()]
    with console.refusing_bad_input(language), all_cores(language) as workers:
        sides = sides_of(before or (), after or (), packs or ())
        differ = Differ(*sides, options.split_settings(settings), workers)
        found = differ.diff(files, options.split_settings(ranges) if sweep or ranges else None)
    console.show_problems((problem for case in found.cases for problem in case.problems), language)
    if as_json:
        print(dumps(diff_json(found, language)))
    else:
        screen = Screen(language)
        show_diff(screen, found, with_all)
        console.show(screen)
    if file:
        from lotrecht.views.diff import diff_view

        reports = output.makers(
            lambda: diff_view(found, sides[1].rulebook, language, depth),
            lambda: diff_json(found, language),
        )
        formats = {**reports, ".svg": lambda: _plot(found, file, language)}
        output.save(file, formats, [*files, *(Path(case.case) for case in found.cases)], language)
    raise typer.Exit(_exit_code(found))


def _plot(found: "Diff", file: Path, language: Language) -> bytes:
    from lotrecht.masonry.drawings.sweep import draw_sweep

    if not (found.sweep and found.sweep.plot):
        cause = tr("No number was swept.")
        mend = tr("Add --sweep or --range.")
        raise output.refusal(file, cause, mend)
    return draw_sweep(found.sweep.plot, language).encode()


def _exit_code(found: "Diff") -> int:
    if found.counts["unreadable"]:
        return console.BAD_INPUT
    if found.loses_pass:
        return console.FAILED
    return console.UNDECIDED if found.counts["cannot_run"] else console.PASSED

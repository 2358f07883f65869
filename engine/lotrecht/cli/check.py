"""`lotrecht check`."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated

import typer

from lotrecht.cli import console, options, output
from lotrecht.cli.progress import all_cores
from lotrecht.content.depth import Depth
from lotrecht.inputs.case_files.reader import Settings, read_case
from lotrecht.messages import InputError, Language, tr
from lotrecht.packs import rulebook_with
from lotrecht.render.as_json.common import pieces
from lotrecht.render.as_json.result import JsonWriter
from lotrecht.render.terminal.result import show_result
from lotrecht.render.terminal.screen import Screen
from lotrecht.results.result import Result


def check(
    cases: Annotated[list[Path], typer.Argument(metavar="CASE...", help="Case files.")],
    settings: options.Settings = None,
    norms: options.Norms = None,
    trail: Annotated[bool, typer.Option("--trail", help="Show every step.")] = False,
    packs: options.Rules = None,
    lang: options.Lang = None,
    as_json: options.AsJson = False,
    file: output.File = None,
    depth: output.DepthOption = Depth.governing,
) -> None:
    """Verify a case."""
    language = options.language_of(lang)
    with console.refusing_bad_input(language):
        rulebook_with(packs)
        values = options.split_settings(settings)
    is_single = len(cases) == 1
    keeps_result = is_single or bool(file)
    checker = _Checker(packs or (), values, norms or (), language, as_json, trail, keeps_result)
    with all_cores(language) as workers:
        # A file is made from whole results, and those cannot leave their process.
        workers = replace(workers, count=1) if file else workers
        outcomes = workers.each(checker, [options.located(path, language) for path in cases])
    errors = [each for each in outcomes if isinstance(each, InputError)]
    checked = [each for each in outcomes if isinstance(each, _Checked)]
    console.show_problems((problem for error in errors for problem in error.problems), language)
    results = [each.result for each in checked if each.result]
    if as_json and checked:
        document = _json(results, is_single, language) if results else [c.json for c in checked]
        sys.stdout.writelines(pieces(document))
        print()
    else:
        screen = Screen(language)
        for each in checked:
            screen.lines += [[], *each.screen.lines] if screen.lines else each.screen.lines
        console.show(screen)
    if errors:
        raise typer.Exit(console.BAD_INPUT)
    if file:
        _save(file, results, language, depth)
    raise typer.Exit(console.worst_exit_code(console.exit_code(each.verdict) for each in checked))


@dataclass(frozen=True)
class _Checked:
    verdict: str
    json: object
    screen: Screen
    result: Result | None


@dataclass(frozen=True)
class _Checker:
    packs: Sequence[Path]
    settings: Settings
    norms: Sequence[str]
    language: Language
    as_json: bool
    with_trail: bool
    keeps_result: bool

    def __call__(self, path: Path) -> _Checked:
        result = Result(read_case(path, rulebook_with(self.packs), self.settings, self.norms))
        screen, json = Screen(self.language), None
        if not self.as_json:
            show_result(screen, result, self.with_trail)
        elif not self.keeps_result:
            json = JsonWriter(self.language).result(result)
            json["steps"] = list(json["steps"])  # to leave this process
        return _Checked(result.verdict, json, screen, result if self.keeps_result else None)


def _json(results: list[Result], is_single: bool, language: Language) -> object:
    documents = [JsonWriter(language).result(result) for result in results]
    return documents[0] if is_single else documents


def _save(file: Path, results: list[Result], language: Language, depth: Depth) -> None:
    from lotrecht.content.document import Document
    from lotrecht.render.files.spreadsheet import as_csv, as_xlsx
    from lotrecht.views.check import check_view

    def report() -> Document:
        if len(results) > 1:
            cause = tr("A report is for one case.")
            mend = tr("Name only one.")
            raise output.refusal(file, cause, mend)
        return check_view(results[0], language, depth)

    formats = {
        **output.makers(report, lambda: _json(results, len(results) == 1, language)),
        ".csv": lambda: as_csv(results, language),
        ".xlsx": lambda: as_xlsx(results, language),
    }
    output.save(file, formats, output.files_of(result.case for result in results), language)

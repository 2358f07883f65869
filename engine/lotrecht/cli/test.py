"""`lotrecht test`."""

from pathlib import Path
from typing import Annotated

import typer

from lotrecht.cli import console, options, output
from lotrecht.cli.progress import all_cores
from lotrecht.packs import rulebook_with
from lotrecht.render.as_json.common import dumps
from lotrecht.render.terminal.screen import Screen
from lotrecht.rulebook.location import SHIPPED


def test(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[PATH]...", help="Case files or folders; default: the shipped."),
    ] = None,
    coverage: Annotated[
        bool, typer.Option("--coverage", help="List the rules, branches and cells no case reaches.")
    ] = False,
    mutate: Annotated[
        bool,
        typer.Option(
            "--mutate",
            help="List the changes to rules that no case notices. A PATH under rules/ limits both.",
        ),
    ] = False,
    packs: options.Rules = None,
    lang: options.Lang = None,
    as_json: options.AsJson = False,
    file: output.File = None,
) -> None:
    """Hold worked cases to their expected values. `-o FILE.xml` writes JUnit XML."""
    from lotrecht.render.as_json.worked_cases import worked_cases_json
    from lotrecht.render.terminal.worked_cases import show_worked_cases
    from lotrecht.testing.coverage import is_rule_path
    from lotrecht.testing.worked_cases import case_files, run_worked_cases

    language = options.language_of(lang)
    with console.refusing_bad_input(language):
        rulebook = rulebook_with(packs)
    rule_paths = [p for p in paths or () if (coverage or mutate) and is_rule_path(p, rulebook)]
    paths = [path for path in paths or () if path not in rule_paths]
    roots = [options.located(path, language) for path in paths or [SHIPPED / "cases"]]
    with all_cores(language) as workers:
        worked = run_worked_cases(case_files(roots), packs or (), workers)
    console.show_problems((problem for case in worked for problem in case.problems), language)
    adequacy = None
    files = [Path(case.file) for case in worked if not case.problems]
    if files and (coverage or mutate):
        from lotrecht.cli.adequacy import assess  # sympy is slow to import

        adequacy = assess(rulebook, files, rule_paths, language, coverage=coverage, mutate=mutate)
    document = worked_cases_json(worked, language) | (adequacy.as_json() if adequacy else {})
    if as_json:
        print(dumps(document))
    else:
        screen = Screen(language)
        show_worked_cases(screen, worked)
        if adequacy:
            adequacy.show(screen)
        console.show(screen)
    if file:
        from lotrecht.render.files.junit import as_junit

        formats = {
            ".xml": lambda: as_junit(worked, language),
            ".json": lambda: f"{dumps(document)}\n".encode(),
        }
        output.save(file, formats, (Path(case.file) for case in worked), language)
    if any(case.problems for case in worked):
        raise typer.Exit(console.BAD_INPUT)
    if not any(case.comparisons for case in worked):
        raise typer.Exit(console.UNDECIDED)
    raise typer.Exit(console.PASSED if all(case.passed for case in worked) else console.FAILED)

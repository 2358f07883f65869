"""`lotrecht test`."""

from collections.abc import Sequence
from pathlib import Path

from lotrecht.inputs.case_files.reader import read_case
from lotrecht.messages import Language, tr
from lotrecht.packs import rulebook_with
from lotrecht.render.as_json.common import Json
from lotrecht.render.as_json.worked_cases import worked_cases_json
from lotrecht.render.files.junit import as_junit
from lotrecht.render.output import Output
from lotrecht.render.terminal.progress import all_cores, progress
from lotrecht.render.terminal.screen import Screen
from lotrecht.render.terminal.worked_cases import show_worked_cases
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.location import SHIPPED
from lotrecht.testing.coverage import entries_in, is_rule_path, measure_coverage
from lotrecht.testing.probes import probes_of
from lotrecht.testing.worked_cases import case_files, run_worked_cases


def run_tests(
    paths: Sequence[Path], packs: Sequence[Path], language: Language, coverage: bool, mutate: bool
) -> Output:
    rulebook, screen = rulebook_with(packs), Screen(language)
    rule_paths = [p for p in paths if (coverage or mutate) and is_rule_path(p, rulebook)]
    roots = [path for path in paths if path not in rule_paths] or [SHIPPED / "cases"]
    with all_cores(language) as workers:
        worked = run_worked_cases(case_files(roots), packs, workers)
    show_worked_cases(screen, worked)
    document = worked_cases_json(worked, language)
    files = [Path(case.file) for case in worked if not case.problems]
    if files and (coverage or mutate):
        document |= _adequacy(rulebook, files, rule_paths, screen, coverage, mutate)
    outcome = "pass" if all(case.passed for case in worked) else "fail"
    return Output(
        outcome if any(case.comparisons for case in worked) else "open",
        lambda: document,
        lambda target: target.lines.extend(screen.lines),
        {".xml": lambda: as_junit(worked, language)},
        [case.file for case in worked],
        [problem for case in worked for problem in case.problems],
    )


def _adequacy(
    rulebook: Rulebook,
    files: list[Path],
    rule_paths: list[Path],
    screen: Screen,
    coverage: bool,
    mutate: bool,
) -> Json:
    """Shows which rules the cases reach and which changes they notice, and gives that as JSON."""
    from lotrecht.render.as_json.coverage import coverage_json
    from lotrecht.render.as_json.mutation import mutation_json  # sympy is slow to import
    from lotrecht.render.terminal.coverage import show_coverage
    from lotrecht.render.terminal.mutation import show_mutation
    from lotrecht.testing.mutation.run import MutationRun

    entries, document = entries_in(rulebook, rule_paths), {}
    probes = probes_of(read_case(file, rulebook) for file in files)
    if coverage:
        measured = measure_coverage(entries, probes)
        show_coverage(screen, measured)
        document["coverage"] = coverage_json(measured)
    if mutate:
        with progress(tr("Changing the rules"), screen.language) as advance:
            run, fates = MutationRun(rulebook, entries, probes), []
            for fate in run:
                fates.append(fate)
                advance(len(fates), len(run))
        show_mutation(screen, fates)
        document["mutation"] = mutation_json(fates)
    return document

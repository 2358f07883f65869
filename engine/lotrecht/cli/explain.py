"""`lotrecht explain`."""

from pathlib import Path
from typing import Annotated

import typer

from lotrecht.cli import console, options
from lotrecht.cli.calc import finish_with
from lotrecht.evaluation.finder import Finder
from lotrecht.evaluation.insides import workings_of
from lotrecht.evaluation.verdicts.named_loads import refuse_unknown_loads
from lotrecht.inputs.case_files.claims import claimed_quantity
from lotrecht.inputs.names import Subjects, refuse_without_its_member
from lotrecht.messages import Place, refusing_at
from lotrecht.results.result import Result


def explain(
    path: Annotated[Path, typer.Argument(metavar="CASE")],
    value: Annotated[str, typer.Argument(metavar="SUBJECT.QUANTITY", help="Such as W1.n_Rd.")],
    settings: options.Settings = None,
    norms: options.Norms = None,
    packs: options.Rules = None,
    lang: options.Lang = None,
    as_json: options.AsJson = False,
) -> None:
    """Show the derivation of one value of a case, down to the inputs."""
    language = options.language_of(lang)
    with console.refusing_bad_input(language):
        case = options.case_at(path, settings, norms, packs, language)
        label, _, word = value.rpartition(".")
        with refusing_at(Place(value)):
            subject = Subjects(case).find(label or "building")
            quantity = claimed_quantity(case.rulebook, word, subject, Place(value))
            result = Result(case)
            refuse_unknown_loads(case, workings_of(result).proofs, [(subject, Place(value))])
            calculation = Finder(result).calculation(subject, quantity.name)
            if calculation.status == "open":
                refuse_without_its_member(case, quantity, subject)
        finish_with(calculation, language, as_json)

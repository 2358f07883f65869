"""`lotrecht lint`."""

import typer

from lotrecht.cli import console, options
from lotrecht.messages import InputError, tr
from lotrecht.packs import rulebook_with
from lotrecht.render.as_json.common import FORMAT, dumps, problems_json

_SOUND = tr("{editions} editions, {entries} rules: no fault.")


def lint(
    packs: options.Rules = None, lang: options.Lang = None, as_json: options.AsJson = False
) -> None:
    """Prove the rules sound: dimensions, names, clauses, cycles, gaps and overlaps."""
    from lotrecht.lint.links import lint as find_faults  # sympy and pint are slow to import

    language = options.language_of(lang)
    try:
        rulebook = rulebook_with(packs)
        problems = find_faults(rulebook)
    except InputError as error:
        problems = list(error.problems)
    if as_json:
        print(dumps({"format": FORMAT, "problems": problems_json(problems, language)}))
    elif problems:
        console.show_problems(problems, language)
    else:
        entries = {entry for chapter in rulebook.chapters.values() for entry in chapter.entries()}
        print(_SOUND.fill(editions=len(rulebook.chapters), entries=len(entries)).say(language))
    raise typer.Exit(console.FAILED if problems else console.PASSED)

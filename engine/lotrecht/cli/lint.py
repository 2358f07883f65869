"""`lotrecht lint`."""

from lotrecht.cli import console, options
from lotrecht.messages import language_of


def lint(
    packs: options.Rules = None, lang: options.Lang = None, as_json: options.AsJson = False
) -> None:
    """Prove the rules sound: dimensions, names, clauses, cycles, gaps and overlaps."""
    from lotrecht.commands.lint import lint_rules

    language = language_of(lang)
    output, faults = lint_rules(packs or (), language)
    console.show_problems(() if as_json else faults, language)
    console.finish(output, language, as_json)

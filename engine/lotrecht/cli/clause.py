"""`lotrecht clause`."""

from typing import Annotated

import typer

from lotrecht.cli import console, options
from lotrecht.messages import tr
from lotrecht.packs import rulebook_with
from lotrecht.render.as_json.common import FORMAT, dumps
from lotrecht.render.terminal.screen import Screen

_READ_IN_FULL = 3
_NOTHING = tr("Nothing found. Without words, all clauses are listed.")


def clause(
    words: Annotated[
        list[str] | None, typer.Argument(help="A number, a symbol, or German or English words.")
    ] = None,
    packs: options.Rules = None,
    lang: options.Lang = None,
    as_json: options.AsJson = False,
) -> None:
    """Search and read the knowledge base."""
    from lotrecht.render.as_json.knowledge import article_json
    from lotrecht.render.terminal import knowledge
    from lotrecht.rulebook.articles import search
    from lotrecht.testing.usage import Usage, shipped_usage

    language = options.language_of(lang)
    with console.refusing_bad_input(language):
        rulebook = rulebook_with(packs)
        found = search(rulebook, " ".join(words or ()))
        in_full = found if as_json else found[:_READ_IN_FULL] if words else []
        usage = shipped_usage() if in_full else {}
    used = [(article, rulebook, usage.get(article.clause, Usage())) for article in in_full]
    if as_json:
        clauses = [article_json(*each, language) for each in used]
        print(dumps({"format": FORMAT, "clauses": clauses}))
    else:
        screen = Screen(language)
        for each in used:
            knowledge.show_article(screen, *each)
        if used and len(found) > len(used):
            screen.heading(tr("More matches"))
        knowledge.show_index(screen, found[len(used) :])
        if not found:
            screen.line(_NOTHING)
        console.show(screen)
    raise typer.Exit(console.PASSED if found else console.UNDECIDED)

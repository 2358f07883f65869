"""`lotrecht clause`."""

from lotrecht.messages import Language, tr
from lotrecht.render.as_json.common import FORMAT
from lotrecht.render.as_json.knowledge import article_json
from lotrecht.render.output import Output
from lotrecht.render.terminal.knowledge import show_article, show_index
from lotrecht.render.terminal.screen import Screen
from lotrecht.rulebook.articles import search
from lotrecht.rulebook.book import Rulebook
from lotrecht.testing.usage import Usage, shipped_usage

_READ_IN_FULL = 3


def find_clauses(rulebook: Rulebook, words: list[str], language: Language) -> Output:
    found, usage = search(rulebook, " ".join(words)), shipped_usage()
    articles = [(article, rulebook, usage.get(article.clause, Usage())) for article in found]

    def show(screen: Screen) -> None:
        in_full = articles[:_READ_IN_FULL] if words else []
        for each in in_full:
            show_article(screen, *each)
        if in_full and len(found) > len(in_full):
            screen.heading(tr("More matches"))
        show_index(screen, found[len(in_full) :])
        if not found:
            screen.line(tr("Nothing found. Without words, all clauses are listed."))

    return Output(
        "pass" if found else "open",
        lambda: {"format": FORMAT, "clauses": [article_json(*a, language) for a in articles]},
        show,
    )

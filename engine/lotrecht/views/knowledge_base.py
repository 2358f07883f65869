"""The knowledge base: its index, and an article with typeset rules."""

from lotrecht.content.document import Content, separated
from lotrecht.rulebook.articles import Article, articles, own_citations, search, source_lines
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.labels import Labels
from lotrecht.rulebook.outline import OutlineRow, OutlineTable, outline
from lotrecht.rulebook.rules import Entry

__all__ = ["chosen", "found", "key", "line", "own_citations", "rule", "source_lines"]


def found(rulebook: Rulebook, query: str) -> list[Article]:
    return search(rulebook, query) if query.strip() else articles(rulebook)


def key(article: Article) -> str:
    return _citations(article)[-1]


def _citations(article: Article) -> list[str]:
    return [f"{edition.name}, {article.clause.number}" for edition in article.editions]


def chosen(among: list[Article], citation: str) -> Article | None:
    return next((a for a in among if citation in _citations(a)), among[0] if among else None)


def rule(
    entry: Entry, rulebook: Rulebook
) -> tuple[Content, list[Content], list[OutlineRow | OutlineTable]]:
    """Its title, the editions and marks that go with it, and its rows."""
    head, *rows = outline(entry, Labels(rulebook))
    assert isinstance(head, OutlineRow)
    title, _identifier, *marks = head.parts
    return title, separated(marks, " "), rows


def line(row: OutlineRow) -> Content:
    return separated(row.parts, " ")

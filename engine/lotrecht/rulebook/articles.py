"""The knowledge base as a reader meets it: a clause with its rules, found by number or words."""

import re
from dataclasses import dataclass, field

from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.norms import Citation, Clause, Edition
from lotrecht.rulebook.rules import Entry, branches_of
from lotrecht.rulebook.vocabulary import fold

_EXACT, _LOOSE, _IN_TITLE, _IN_TEXT = 100, 60, 10, 1


@dataclass(eq=False)
class Article:
    """A clause with the editions that have it and the rules that cite it."""

    clause: Clause
    editions: list[Edition] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)

    @property
    def name(self) -> str:
        return f"{self.clause.norm}, {self.clause.number}"


def articles(rulebook: Rulebook) -> list[Article]:
    """Returns all articles, ordered by the rank of their norm and then by number."""
    found: dict[Clause, Article] = {}
    for chapter in rulebook.chapters.values():
        for clause in chapter.clauses.values():
            found.setdefault(clause, Article(clause)).editions.append(chapter.edition)
        for entry in chapter.entries():
            for article in (found[chapter.clauses[number]] for number in entry.clauses):
                if entry not in article.entries:
                    article.entries.append(entry)
    return sorted(found.values(), key=_in_order)


def _in_order(article: Article) -> tuple[int, str, str]:
    padded = re.sub(r"\d+", lambda digits: digits[0].zfill(4), article.clause.number)
    return article.editions[0].rank, article.clause.norm, padded


def search(rulebook: Rulebook, query: str) -> list[Article]:
    """Returns the articles that match every word, best first. An exact match hides the rest."""
    scores = {}
    for article in articles(rulebook):
        index = _Index(article, rulebook)
        by_word = [index.score(word) for word in query.split()]
        if all(by_word):
            scores[article] = sum(by_word)
    best = max(scores.values(), default=0)
    kept = [article for article, score in scores.items() if best < _LOOSE or score > best - _LOOSE]
    return sorted(kept, key=lambda article: -scores[article])


class _Index:
    def __init__(self, article: Article, rulebook: Rulebook) -> None:
        clause, known = article.clause, rulebook.vocabulary.quantities
        quantities = [known[entry.name] for entry in article.entries if entry.name in known]
        self.number = clause.number.casefold()
        self.names = {entry.name for entry in article.entries}
        self.names |= {word for q in quantities for word in (q.symbol, *q.aliases) if word}
        titled = [*clause.title, *(text for quantity in quantities for text in quantity.title)]
        titled += [text for entry in article.entries for text in getattr(entry, "title", ())]
        self.titles = [fold(text) for text in titled]
        self.norms = " ".join(edition.name for edition in article.editions).casefold()
        self.texts = [fold(text) for text in (*clause.summary, *(clause.notes or ()))]

    def score(self, word: str) -> int:
        folded, plain = fold(word), word.casefold().strip(",;")
        if word in self.names or plain in (self.number, *self.number.split()):
            return _EXACT
        if re.search(rf"(?<![\w-]){re.escape(plain)}(?![\w.])", self.norms):
            return _IN_TEXT
        if re.fullmatch(r"[\d.]+", plain):
            return _LOOSE if re.match(rf"{re.escape(plain)}\b", self.number) else 0
        if folded in map(fold, self.names):
            return _LOOSE
        if folded and any(folded in title for title in self.titles):
            return _IN_TITLE
        return _IN_TEXT if folded and any(folded in text for text in self.texts) else 0


def source_lines(article: Article, rulebook: Rulebook) -> list[str]:
    cited = ((rulebook.sources[key], place) for key, place in article.clause.sources)
    return [", ".join(filter(None, (s.publisher, s.title, s.year, at, s.url))) for s, at in cited]


def own_citations(article: Article, rulebook: Rulebook) -> list[Citation]:
    """The citations of this clause that name a pack or a confirmation."""
    number = article.clause.number
    citations = (
        chapter.cite(entry, branch)
        for chapter in (rulebook.chapters[edition.name] for edition in article.editions)
        for entry in chapter.resting_on(number)
        for branch in branches_of(entry) or [None]
    )
    own = (c for c in citations if c.clause.number == number and (c.pack or c.confirmation))
    return list(dict.fromkeys(own))

"""Articles of the knowledge base as JSON."""

from lotrecht.messages import Language
from lotrecht.render.as_json.common import Json, citation_json, picked
from lotrecht.render.terminal.outline import outline_text
from lotrecht.rulebook.articles import Article, own_citations, source_lines
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.labels import Labels
from lotrecht.rulebook.outline import outline
from lotrecht.rulebook.rules import Entry
from lotrecht.testing.usage import Usage


def article_json(article: Article, rulebook: Rulebook, usage: Usage, language: Language) -> Json:
    clause = article.clause
    return {
        "norm": clause.norm,
        "clause": clause.number,
        "editions": [edition.name for edition in article.editions],
        **picked(clause, "title", "summary", "notes", "evidence", language=language),
        "sources": source_lines(article, rulebook),
        "rules": [_rule_json(entry, rulebook, language) for entry in article.entries],
        "standing": [citation_json(citation) for citation in own_citations(article, rulebook)],
        **picked(usage, "reproduced_by", "used_by"),
    }


def _rule_json(entry: Entry, rulebook: Rulebook, language: Language) -> Json:
    text = outline_text(outline(entry, Labels(rulebook)), language, indent=0)
    return {"name": entry.name, "place": str(entry.place), "text": text}

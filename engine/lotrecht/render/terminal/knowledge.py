"""Articles of the knowledge base in the terminal."""

from lotrecht.content import wording
from lotrecht.content.wording import shortened
from lotrecht.messages import tr
from lotrecht.render.terminal.outline import show_outline
from lotrecht.render.terminal.screen import Screen
from lotrecht.rulebook.articles import Article, own_citations, source_lines
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.labels import Labels
from lotrecht.rulebook.outline import outline
from lotrecht.testing.usage import Usage


def show_index(screen: Screen, found: list[Article]) -> None:
    screen.columns(([article.name, article.clause.title] for article in found), indent=0)


def show_article(screen: Screen, article: Article, rulebook: Rulebook, usage: Usage) -> None:
    clause, language = article.clause, screen.language
    screen.heading(f"{article.name}: {clause.title.say(language)}")
    screen.line(clause.summary, indent=1)
    if clause.notes:
        screen.line(tr("Note: "), clause.notes, indent=1)
    for entry in article.entries:
        screen.line()
        show_outline(screen, outline(entry, Labels(rulebook)))
    screen.line()
    editions = (f"{e.name} ({wording.edition_state(e, language)})" for e in article.editions)
    facts = [
        *((tr("Edition"), edition) for edition in editions),
        (tr("Evidence"), wording.EVIDENCE[clause.evidence].say(language)),
        *((tr("Standing"), wording.cited(c, language)) for c in own_citations(article, rulebook)),
        *((tr("Source"), line) for line in source_lines(article, rulebook)),
        (tr("Reproduced by"), shortened(usage.reproduced_by) or "–"),
        (tr("Used by"), shortened(usage.used_by) or "–"),
    ]
    screen.columns(facts)

"""How a report names subjects, quantities and clauses."""

import re
from collections.abc import Iterable

from lotrecht.content import wording
from lotrecht.content.document import Block, Column, Content, Heading, Link, Paragraph, Table
from lotrecht.inputs.case import Case
from lotrecht.messages import Language, Text, in_both, tr
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.labels import Labels
from lotrecht.rulebook.norms import Citation
from lotrecht.rulebook.subject_titles import situation_of, subject_title

RECALLED_MARK, OWN_MARK = "†", "‡"
QUANTITY, CLAUSE = tr("Quantity"), tr("Clause", "naming")
SUBJECT, VALUE = tr("Subject"), tr("Value")
COMBINATION = tr("Combination")
_KEY = re.compile(r"'?\b([A-Za-z]+(?:[-_][A-Za-z0-9]+)+)\b'?")
_QUOTED = tr("“{title}”")
_EACH = tr("Each {kind}")
_NUMBERED = tr("LC {number}")


class Namer:
    def __init__(self, rulebook: Rulebook, language: Language) -> None:
        self.rulebook = rulebook
        self.language = language
        self.labels = Labels(rulebook)
        self._parts: dict[str, str] = {}

    def subject(self, subject: str) -> str:
        if subject in ("x", "y"):
            return f"{self.labels.title('direction').say(self.language)} {subject}"
        return "/".join(map(self._part, subject.split("/")))

    def _part(self, name: str) -> str:
        if name not in self._parts:
            self._parts[name] = wording.subject_title(name, self.rulebook, self.language)
        return self._parts[name]

    def subjects(self, subjects: Iterable[str]) -> str:
        """Without their combinations."""
        parts = ([p for p in s.split("/") if not situation_of(p, self.rulebook)] for s in subjects)
        return ", ".join(dict.fromkeys(self.subject("/".join(kept)) for kept in parts))

    def combination(self, name: str) -> Text:
        return subject_title(name, self.rulebook)

    def number_combinations(self, subjects: Iterable[str]) -> Table:
        """From now on those in these subjects go by a number; the table says what each is."""
        parts = dict.fromkeys(part for subject in subjects for part in subject.split("/"))
        rows: list[list[Content]] = []
        for number, name in enumerate((p for p in parts if situation_of(p, self.rulebook)), 1):
            self._parts[name] = _NUMBERED.fill(number=number).say(self.language)
            rows.append([self._parts[name], self.combination(name)])
        return Table([Column(), Column(COMBINATION, 1)], rows)

    def each(self, kind: str) -> str:
        return _EACH.fill(kind=self.labels.title(kind)).say(self.language)

    def all_or_some(self, subjects: Iterable[str], case: Case) -> str:
        named = list(dict.fromkeys(subjects))
        whole = (k for k in self.labels.kinds if len(named) > 2 and set(named) == set(case.ids(k)))
        return next(map(self.each, whole), None) or self.subjects(named)

    def symbol(self, name: str) -> Content:
        label = self.labels.name(name)
        return label if label.is_symbol else ""

    def advice(self, text: Text) -> Text:
        """With titles in place of the keys by which a rule's advice names proofs and inputs."""

        def worded(found: re.Match[str], language: Language) -> str:
            if proof := self.rulebook.proofs.get(found[1]):
                return _QUOTED.fill(title=proof.title).say(language)
            is_known = found[1] in self.labels.quantities
            return self.labels.named(found[1]).say(language) if is_known else found[0]

        return in_both(
            lambda language: _KEY.sub(lambda found: worded(found, language), text.say(language))
        )

    def clause(self, citation: Citation | None, with_edition: bool = False) -> Content:
        if citation is None:
            return ""
        norm = citation.edition.name if with_edition else citation.edition.norm
        marks = RECALLED_MARK * citation.rests_on_recall + OWN_MARK * bool(citation.pack)
        name = f"{norm}, {citation.clause.number}{marks}"
        return Link(name, wording.cited(citation, "en"), lambda: self.clause_entry(citation))

    def clause_entry(self, citation: Citation) -> list[Block]:
        clause = citation.clause
        rows: list[list[Content]] = [
            [tr("Edition"), wording.edition_state(citation.edition, self.language)],
            [tr("Evidence"), wording.standing(citation)],
        ]
        for key, place in clause.sources:
            source = self.rulebook.sources[key]
            named = ", ".join(filter(None, (source.publisher, source.title, source.year, place)))
            rows.append([tr("Source"), named])
        texts = (Paragraph(self.advice(text)) for text in (clause.summary, clause.notes) if text)
        facts = Table([Column(), Column(share=1)], rows)
        return [Heading([f"{citation}: ", clause.title], 3), *texts, facts]

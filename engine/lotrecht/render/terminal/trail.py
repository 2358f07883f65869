"""Steps in the terminal: formula, numbers, result, as an engineer writes them by hand."""

from lotrecht.content import wording
from lotrecht.content.wording import shortened
from lotrecht.formulas.derivation import Line
from lotrecht.formulas.numerics import format_utilisation
from lotrecht.formulas.tree import Expr, Label
from lotrecht.formulas.typeset import as_text
from lotrecht.messages import tr
from lotrecht.outcomes import OUTCOME_WORDS
from lotrecht.render.terminal.screen import STYLES, Piece, Screen
from lotrecht.results.step import Step
from lotrecht.rulebook.book import Rulebook


class TrailPrinter:
    def __init__(self, screen: Screen, rulebook: Rulebook) -> None:
        self.screen = screen
        self.rulebook = rulebook
        self.language = screen.language

    def subject(self, subject: str) -> str:
        return wording.subject_title(subject, self.rulebook, self.language)

    def text(self, expr: Expr | None) -> str:
        return as_text(expr, self.language) if expr else "?"

    def both(self, line: Line) -> str:
        return " → ".join(dict.fromkeys(map(self.text, line)))

    def named_value(self, step: Step) -> str:
        """`Wanddicke t = 17,5 cm`."""
        label = step.derivation.label
        title = step.title.say(self.language)
        name = (
            f"{title} {self.text(label)}" if isinstance(label, Label) and label.is_symbol else title
        )
        return f"{name} = {self.text(step.derivation.result)}"

    def steps(self, steps: list[Step], with_subjects: bool = True) -> None:
        self.screen.heading(tr("Trail"))
        for step in steps:
            subject = f"{self.subject(step.subject)}: " if with_subjects else ""
            if step.citation is None:
                self._input(step, subject)
                continue
            cited = wording.cited(step.citation, self.language)
            self.screen.line(subject, (step.title, "bold"), "  ", (f"[{cited}]", "dim"), indent=1)
            self.working(step, indent=3)

    def _input(self, step: Step, subject: str) -> None:
        origin = wording.ORIGINS[step.origin].say(self.language)
        if step.replaces_rule:
            origin = self.screen.say(tr("given, not computed"))
        place = f", {step.place}" if step.place and step.place.line else ""
        self.screen.line(
            subject, self.named_value(step), "  ", (f"[{origin}{place}]", "dim"), indent=1
        )

    def working(self, step: Step, indent: int) -> None:
        screen, derivation = self.screen, step.derivation
        if derivation.condition:
            screen.line(tr("because "), self.both(derivation.condition), indent=indent)
        for axis, heads, is_row in derivation.table:
            where = tr("row") if is_row else tr("column")
            value = " = ".join(dict.fromkeys(map(self.text, axis)))
            found: list[Piece] = [": ", heads] if heads.de else []
            screen.line(where, *found, f"  ({value})", indent=indent)
        for kind, included, excluded in derivation.over:
            without = tr("; without ") if excluded else ""
            names = [shortened(map(self.subject, ids), 40) for ids in (included, excluded)]
            screen.line(kind, ": ", names[0] or "–", without, names[1], indent=indent)
        self._result(step, indent)

    def _result(self, step: Step, indent: int) -> None:
        derivation = step.derivation
        outcome = (OUTCOME_WORDS.get(step.outcome, ""), STYLES.get(step.outcome, ""))
        if step.is_check:
            parts = [self.both(derivation.body) + ": "] if derivation.body else []
            if isinstance(step.value, float):
                parts.append(f"η = {format_utilisation(step.value, self.language)}, ")
            self.screen.line(*parts, outcome, indent=indent)
            return
        chain = [derivation.label, *(derivation.body or ()), *filter(None, [derivation.result])]
        line = " = ".join(dict.fromkeys(map(self.text, chain)))
        self.screen.line(line, "" if step.outcome == "ok" else ": ", outcome, indent=indent)

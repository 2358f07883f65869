"""The outcome of `lotrecht test --mutate`."""

from collections import Counter

from lotrecht.formulas.numerics import format_fixed
from lotrecht.formulas.typeset import as_text
from lotrecht.messages import Language, tr
from lotrecht.render.terminal.screen import Screen
from lotrecht.testing.mutation.formulas import STEP
from lotrecht.testing.mutation.run import MISSED, MutantResult
from lotrecht.testing.mutation.score import scores

_KINDS = {
    "constant": tr("Constants"),
    "operator": tr("Operators"),
    "min_max": tr("min and max"),
    "comparison": tr("Comparisons"),
    "logic": tr("Logic"),
    "edge": tr("Band edges"),
    "formulas": tr("Together"),
    "cell": tr("Table cells"),
}
_COLUMNS = (
    "",
    tr("Mutants"),
    tr("equivalent"),
    tr("caught"),
    tr("by published values alone"),
)
_PROOFS = {
    "continuous": tr("Both sides give the same value on the edge."),
    "same_decision": tr("The condition decides every case as before."),
    "same_value": tr("The formula is the same by algebra."),
}
_METHOD = tr("A number counts as caught if changing it by +{step} % and by −{step} % is noticed.")


def show_mutation(screen: Screen, fates: list[MutantResult]) -> None:
    language = screen.language
    if missed := [fate for fate in fates if fate.status == MISSED]:
        screen.heading(tr("Changes that no case notices"))
    for fate in missed:
        part, change = fate.mutant.part, fate.variant.change
        cell = f" [{screen.say(part.where)}]" if part.cell else ""
        edit = f"{as_text(change.about, language)} → {as_text(change.replacement, language)}"
        screen.line(f"{fate.mutant.place}: {part.entry.name}{cell}: ", (edit, "yellow"), indent=1)
    screen.heading(tr("Mutation test"))
    rows = [
        (
            _KINDS[kind],
            str(score.mutants),
            str(score.equivalent),
            _share(score.caught, score.counted, language),
            _share(score.caught_by_published, score.counted, language),
        )
        for kind, score in scores(fates).items()
        if score.mutants
    ]
    screen.columns([_COLUMNS, *rows])
    screen.line(_METHOD.fill(step=f"{STEP * 100:.0f}"), indent=1)
    if proofs := Counter(fate.proof for fate in fates if fate.proof):
        screen.heading(tr("Proved equivalent"))
        screen.columns((str(count), _PROOFS[proof]) for proof, count in proofs.most_common())


def _share(part: int, whole: int, language: Language) -> str:
    """Rounded down, so that 100 % means all."""
    return f"{part} ({format_fixed(1000 * part // whole / 10, 1, language)} %)" if whole else "-"

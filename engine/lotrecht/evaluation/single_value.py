"""Works out one value from bare inputs, without any member or proof."""

from lotrecht.evaluation.evaluation import Evaluation
from lotrecht.evaluation.linking.linker import linker_for
from lotrecht.evaluation.values.evaluator import Evaluator
from lotrecht.inputs.case import Case
from lotrecht.messages import Unreadable, tr
from lotrecht.rulebook.book import Order


def evaluate_value(case: Case, name: str) -> Evaluation:
    linker = linker_for(case.rulebook)
    order = linker.order(case.norms)
    _refuse_if_other_norms_compute(case, name, order)
    run = Evaluator(case, linker.slots)
    return Evaluation(run, [run.fetch(linker.node(name, order))])


def _refuse_if_other_norms_compute(case: Case, name: str, order: Order) -> None:
    if name not in case.rulebook.computed or name in case.givens:
        return
    if not any(name in chapter.definitions for chapter in order):
        chapters = case.rulebook.chapters.values()
        norms = ", ".join(c.edition.name for c in chapters if name in c.definitions)
        cause = tr("The chosen norms do not compute '{name}'.").fill(name=name)
        raise Unreadable(cause, tr("Choose one of: {norms}.").fill(norms=norms))

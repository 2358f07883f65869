"""Repeats part of a finished evaluation with some steps done another way."""

from collections.abc import Container, Mapping
from typing import Any

from lotrecht.evaluation.values.evaluator import Evaluator, bindings_of
from lotrecht.evaluation.values.records import Key, Node, Record
from lotrecht.formulas.compiler import Code

Address = tuple[Node, Key]


class Trial(Evaluator):
    """Works out the `stale` records again, some by other `codes`. `base` stays as it is."""

    def __init__(
        self, base: Evaluator, codes: Mapping[Record, Code], stale: Container[Record]
    ) -> None:
        super().__init__(base.case, base.slots)
        self.layers = base.layers
        self.memo = _Overlay(base.memo, stale)
        self.codes = {address_of(record): code for record, code in codes.items()}

    def work_out(self, record: Record) -> Any:
        code = self.codes.get(address_of(record))
        return code(self) if code else super().work_out(record)


class _Overlay(dict[Address, Record]):
    def __init__(self, base: dict[Address, Record], stale: Container[Record]) -> None:
        self.base = base
        self.stale = stale

    def get(self, address: Address, _: Any = None) -> Any:
        record = self.base.get(address)
        return super().get(address) if record is None or record in self.stale else record


def address_of(record: Record) -> Address:
    return record.node, record.key


def counterpart(record: Record, run: Evaluator) -> Record:
    """Return the same step of the same subject in another evaluation."""
    return run.memo.get(address_of(record)) or run.fetch_for(record.node, bindings_of(record))


def constant(value: Any) -> Code:
    return lambda _: value

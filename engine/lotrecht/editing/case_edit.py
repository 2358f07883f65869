"""One edit of a case, such as a new value, a renamed wall or pasted cells."""

from typing import Literal

from pydantic import BaseModel

Operation = Literal[
    "set", "remove", "text", "add_value", "add_member", "rename_member", "remove_member",
    "paste", "add_proof", "add_norm", "switch_norm", "remark",
]  # fmt: skip


class CaseEdit(BaseModel):
    op: Operation
    value: str = ""
    path: list[str | int] = []  # keys and places in lists, as they stand in the text
    subject: str = ""
    quantity: str = ""
    unit: str = ""  # for a number typed without one
    kind: str = ""
    row: int = 0  # with `columns`: where a paste starts
    columns: list[str] = []

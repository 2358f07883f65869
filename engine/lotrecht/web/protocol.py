"""What the page sends. The server remembers nothing between two requests."""

from typing import Literal

from pydantic import BaseModel

from lotrecht.editing.case_edit import CaseEdit
from lotrecht.messages import Language

ScreenName = Literal["start", "project", "walls", "checks", "audit", "compare", "text", "knowledge"]


class View(BaseModel):
    """A case, and what the user is looking at."""

    text: str = ""
    name: str = "case.yaml"
    language: Language = "de"
    screen: ScreenName = "start"
    member: str = ""  # the id of the chosen wall, storey or lintel
    trail: list[str] = []  # the opened steps, each used by the one before
    edition: str = ""  # to compare with
    query: str = ""
    article: str = ""


class PageRequest(BaseModel):
    view: View
    changes: list[CaseEdit] = []


class Page(BaseModel):
    text: str
    regions: dict[str, str]  # HTML, by the id of the element that holds it
    refused: list[str]  # why a change was not made

"""How large an input may be. Each limit lies well above real use; the manual lists them."""

from typing import NoReturn

from lotrecht.messages import InputError, Place, Problem, Text

MAX_TEXT_BYTES = 50_000_000
MAX_PDF_BYTES = 500_000_000
MAX_UNPACKED_BYTES = 200_000_000
MAX_UPLOAD_BYTES = 50_000_000
MAX_WORKBENCH_CASE = 2_000_000  # a browser stores about 5 MB for a page
MAX_NODES = 2_000_000
MAX_DEPTH = 30
MAX_MEMBERS = 10_000  # of one list; that many simple walls fit into 2 GB of memory
MAX_STEPS = 2_400_000  # what 2 GB hold, whatever the walls are
MAX_ROWS = 100_000
MAX_COLUMNS = 500
MAX_CELLS = 3_000_000
MAX_PAGES = 5_000
MAX_PAGE_CHARACTERS = 100_000
MAX_LINES = 500_000

MEGABYTES = Text("MB", "MB")
UNPACKED_MEGABYTES = Text("MB nach dem Entpacken", "MB when unpacked")
ENTRIES = Text("Einträgen, Aliase ausgeschrieben", "entries, with aliases written out")
LEVELS = Text("Ebenen", "levels")
_MEMBERS = Text("Bauteilen in einer Liste", "members in a list")
STEPS = Text("Rechenschritten", "steps of calculation")
ROWS = Text("Zeilen", "rows")
COLUMNS = Text("Spalten", "columns")
CELLS = Text("Zellen", "cells")
PAGES = Text("Seiten", "pages")
PAGE_CHARACTERS = Text("Zeichen je Seite", "characters on a page")
LINES = Text("Zeilen", "lines")

_CAUSE = Text(
    "Die Datei überschreitet die Grenze von {limit} {what}.",
    "The file exceeds the limit of {limit} {what}.",
)


def hold_members(count: int, place: Place) -> None:
    hold_to(MAX_MEMBERS, count, _MEMBERS, place)


def hold_to(limit: int, count: int, what: Text, place: Place) -> None:
    if count > limit:
        refuse(limit, what, place)


def refuse(limit: int, what: Text, place: Place) -> NoReturn:
    shown = limit // 1_000_000 if what in (MEGABYTES, UNPACKED_MEGABYTES) else limit
    cause = _CAUSE.fill(limit=shown, what=what)
    raise InputError(Problem(place, cause, Text("Teilen Sie sie auf.", "Split it.")))

"""A pasted or uploaded schedule loses nothing in silence."""

from lotrecht.editing.apply_edits import apply_edits
from lotrecht.editing.case_edit import CaseEdit
from lotrecht.editing.new_cases import uploaded
from lotrecht.editing.open_case import OpenCase
from lotrecht.rulebook.loading import shipped_rulebook
from lotrecht.web.page import regions
from lotrecht.web.protocol import View
from support import checked
from support.schedules import CASE, HEADER, ROWS, W1, W2
from support.sheet_files import delimited
from support.workbooks import turned


def pasted(rows, text=CASE, **where):
    cells = delimited(rows, "\t", ending="\r\n").decode()
    change = CaseEdit(op="paste", kind="wall", path=["walls"], value=cells, **where)
    return apply_edits(shipped_rulebook(), text, [change], "en")


def beside_the_verdict(text):
    view = View(text=text, screen="walls", language="en")
    return regions(OpenCase(shipped_rulebook(), text, "case.yaml"), view)["side"]


def test_walls_may_be_pasted_in_columns():
    text, refused = pasted(turned(ROWS))
    assert (checked(text).governing.subject, refused) == ("W2", [])


def test_what_a_paste_passes_over_stands_beside_the_verdict_once():
    rows = [["<b>Haus 3"], HEADER, W1, ["# W2", *W2[1:]]]
    side = beside_the_verdict(pasted(rows, pasted(rows)[0])[0])
    assert (side.count("# W2 | 2,5 | 300 | 150"), "&lt;b&gt;Haus 3" in side) == (1, True)


def test_an_error_value_is_refused_with_or_without_a_header():
    broken = ["#BEZUG!", *W2[1:]]
    for text, refused in (
        pasted([HEADER, W1, broken]),
        pasted([broken], columns=["id", "l", "n_Gk", "n_Qk"]),
    ):
        assert (text, "error value" in refused[0].en) == (CASE, True)


def test_an_upload_has_no_result_while_a_wall_is_unread():
    content = delimited([HEADER, W1, ["#NV", *W2[1:]]])
    side = beside_the_verdict(uploaded(shipped_rulebook(), "w.csv", content, "en").text)
    assert ('data-verdict="faulty"' in side, "#NV | 2,5" in side) == (True, True)

"""Striking out and conditional formats count alike, however a file states them."""

import struct

import pytest
import xlwt

from support.schedules import HEADER, ROWS, W1, W2, notes, refusal
from support.workbooks import Footnoted, Page, Struck, as_ods, as_xls, as_xlsx, rewritten

BY_TYPE, BY_STYLE = 's:text-line-through-type="single"', 's:text-line-through-style="solid"'
NOT_STRUCK = 's:text-line-through-type="none"'
CALC = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"
NAMED = "sheet EG, {}: conditional formatting may strike values out"


def style(name, setting="", more="", family="table-cell", inner=""):
    head = f'<s:style s:name="{name}" s:family="{family}" {more}>'
    return f"{head}<s:properties {setting}/>{inner}</s:style>"


def styled(styles, *changes):
    """The last load has the style `own`."""
    content = as_ods(Page([HEADER, W1, [*W2[:3], Struck(150)]]))
    own = ('t:style-name="struck"', 't:style-name="own"')
    return rewritten(
        content, own, ("<o:automatic-styles>", f"<o:automatic-styles>{styles}"), *changes
    )


@pytest.mark.parametrize("line", [BY_TYPE, BY_STYLE])
def test_a_part_of_a_text_may_be_struck_out(line):
    content = as_ods(Page([HEADER, W1, [*W2[:3], Footnoted(62, " kN/m")]]))
    assert "struck out" in refusal(rewritten(content, ('s:text-position="super 58%"', line)))


@pytest.mark.parametrize("line", [BY_TYPE, BY_STYLE])
def test_striking_out_is_inherited(line):
    parent, child = style("old", line), 's:parent-style-name="old"'
    default = f'<s:default-style s:family="table-cell"><s:properties {line}/></s:default-style>'
    paragraph = ("<x:p>150", '<x:p x:style-name="P">150')
    assert "struck out" in refusal(styled(style("own", line)))
    assert "struck out" in refusal(styled(parent + style("own", more=child)))
    assert "struck out" in refusal(styled(style("P", line, family="paragraph"), paragraph))
    assert "struck out" in refusal(styled(default))
    assert "struck out" in refusal(styled(style("Default", line)))
    assert not refusal(styled(parent + style("own", NOT_STRUCK, child)))


@pytest.mark.parametrize(
    ("setting", "more", "is_named"),
    [("", 's:data-style-name="N1"', True), (BY_TYPE, "", True), ('s:color="red"', "", False)],
)
def test_a_condition_in_ods_is_named_unless_it_only_colours(setting, more, is_named):
    applied = style("if_5f_1", setting, f'{more} s:display-name="if_1"')
    mapped = style("own", inner='<s:map s:apply-style-name="if_5f_1"/>')
    listed = (
        f'<c:conditional-format xmlns:c="{CALC}" c:target-range-address="\'E.G\'.D2:EG.D3">'
        '<c:condition c:apply-style-name="if_1"/></c:conditional-format></t:table>'
    )
    files = {"D3": styled(applied + mapped), "D2:D3": styled(applied, ("</t:table>", listed))}
    for cells, content in files.items():
        assert [note.startswith(NAMED.format(cells)) for note in notes(content)] == [
            True
        ] * is_named


def test_any_condition_in_xls_is_named(monkeypatch):
    area = struct.pack("<4H", 1, 2, 3, 3)
    record = struct.pack("<4H", 0x01B0, 22, 1, 1) + area + struct.pack("<H", 1) + area
    end = xlwt.BIFFRecords.EOFRecord().get()
    monkeypatch.setattr(xlwt.Worksheet, "_Worksheet__eof_rec", lambda _: record + end)
    (note,) = notes(as_xls(Page(ROWS)))
    assert note.startswith(NAMED.format("D2:D3"))


def test_a_condition_in_an_extension_of_xlsx_is_named():
    extension = (
        "<extLst><ext><conditionalFormatting><cfRule><dxf><font><strike/></font></dxf></cfRule>"
        "<sqref>D2:D3</sqref></conditionalFormatting></ext></extLst></worksheet>"
    )
    (note,) = notes(rewritten(as_xlsx(Page(ROWS)), ("</worksheet>", extension)))
    assert note.startswith(NAMED.format("D2:D3"))

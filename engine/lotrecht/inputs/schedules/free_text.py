"""Decides whether a text around the numbers is known to change none of them.

Among the walls, only the listed phrases are. A title block also holds names, which no list
can know: there a text is harmless too if it does not speak of the trade.
"""

import re
from collections.abc import Collection, Iterable

from lotrecht.documents.sheets.cells import BLANKS, Flaw, SheetCell
from lotrecht.inputs.schedules.words import is_number, plain_units, spelled_out
from lotrecht.inputs.trade_words import TRADE
from lotrecht.messages import Unreadable, tr

_CAPTION = (
    r"(?:projekt|project|bauvorhaben|bv|bauherr(?:in|schaft)?|client|auftrags?|blatt|sheet|seite"
    r"|page|von|of|stand|datum|date|index|rev(?:ision)?|version|haus|geschoss|floor|anlage|plan"
    r"|jahr|ort|aufgestellt|aufsteller(?:in)?|bearbeitet|bearbeiter(?:in)?|erstellt|geprueft"
    r"|pruefer(?:in)?|gez|gezeichnet|unterschrift|author|prepared|checked|signed)"
    r"(?:[-. ]*(?:nr|nummer|no|von|am|by))?\.?"
)
_DATE = r"\d{1,2}\. ?\d{1,2}\. ?(?:\d{4}|\d{2})|\d{4}-\d{2}-\d{2}"
# `Musterstadt, 01.03.2026`. Only `den` tells a town of several words from a remark with a date.
_TOWN_AND_DATE = re.compile(rf"(?:[a-z-]+,|[a-z]+(?:[-./ (]+[a-z]+\)?){{0,3}},? den) ?(?:{_DATE})")
_HARMLESS = re.compile(
    "|".join(rf"(?<!\w)(?:{each})(?:(?<= )|(?!\w))" for each in (_DATE, *TRADE.harmless_phrases))
)
_POSITION = re.compile(r"\b(?:(?:innen|aussen|haustrenn)waende|(?:in|ex)terior walls)\b")
_UNIT = r"(?:[mcd]?m|(?:[km]n|n(?=/)|[km]p|t(?=/))m?(?:/[mc]?m[23]?)?|[km]pa)(?![\w/])"
_IN_UNIT = re.compile(rf"(?:\bin |\[)({_UNIT})\]?")
_MEASURE = re.compile(rf"\d ?{_UNIT}|\S ?= ?-?\d|\b\d+er\b")
_LOAD_OR_EQUATION = re.compile(r"\d ?(?:[km]n|[km]p)m?\b|\S ?= ?-?\d")
_OF_THE_TRADE = re.compile(
    rf"{_MEASURE.pattern}|{_IN_UNIT.pattern}|\b[km]n\b|\d,\d|\d ?%|\d-?fach|(?:wand|waende) \d"
    r"|(?:last|lasten|belastung|kraft|kraefte|gewicht|dicken?|staerken?|hoehen?|laengen?|faktor"
    r"|werte?|decken?|oeffnung(?:en)?|bruestung|sturz|querwand|fundament|wandkopf|moertel)\b"
    r"|\b(?:masse|loads?|weight|thickness|height|factor|values|slab|opening|je|pro|per|ohne|zzgl"
    r"|without|[gq]_?k|ks|hlz|sfk|tonnen|tonnes|tons|kilopond|megapond|meganewton)\b"
    r"|\b(?:angaben|alles|einheit(?:en)?):? (?:in )?(?:to?|kg|kilogramm|newton)\b|\[t\]"
)
# Sound, heat and money bear on no proof.
_OF_ANOTHER_TRADE = re.compile(
    r"(?:= ?)?-?\d[\d.,]{0,12} ?(?:db|w/\(?m2? ?[·*]? ?k\)?|€|euro?)(?!\w)"
)
_ADDS_A_LOAD = re.compile(r"last|zusaetzl|zuschlag|zuzuegl|unterzug|traeger|stuetze|schnee|wind")
_OF_MASONRY = re.compile(
    r"wand|waende|mauer|pfeiler|stein|ziegel|beton|moertel|festigkeit|schlitz|aussparung|tragend"
    r"|wall|masonry|brick|concrete|mortar|\b(?:pp|nm|dm|lm)\b"
)
_FOOTNOTE_MARK = re.compile(r"^(?:[0-9a-z]\)|\*+\)?|⁽?[⁰¹²³⁴-⁹]+⁾?)")
_CAPTION_ALONE = re.compile(rf"{_CAPTION}(?:, {_CAPTION})? ?:?")
_CAPTIONED = re.compile(rf"{_CAPTION} ?:.*")
_LONGEST, _WORDS_OF_A_SENTENCE = 300, 4


def is_harmless(text: str, units: Collection[str] = (), has_positions: bool = False) -> bool:
    """A harmless text may repeat the `units`, and say `Innenwände` if walls have a position."""
    if len(text) > _LONGEST:
        return False
    words = _words(_FOOTNOTE_MARK.sub("", text))
    is_signed = _CAPTIONED.fullmatch(words) or _TOWN_AND_DATE.fullmatch(words)
    if is_signed and not _OF_THE_TRADE.search(words):
        return True
    known = set(map(_words, units))
    rest = _IN_UNIT.sub(lambda found: "" if found[1] in known else found[0], words)
    rest = _HARMLESS.sub("", _POSITION.sub("", rest) if has_positions else rest)
    return rest != words and not any(map(str.isalnum, rest))


def without_harmless_phrases(text: str) -> str:
    return _HARMLESS.sub("", _without_other_trades(text))


def not_understood(text: str) -> Unreadable:
    cause = tr("'{text}' is not understood, and may change what holds for the walls.")
    mend = tr(
        "Put values and units into the columns of the walls, such as 't [cm]'. Once the text "
        "changes nothing, put # before it."
    )
    return Unreadable(cause.fill(text=text), mend)


def speaks_of_the_trade(text: str) -> bool:
    return bool(_OF_THE_TRADE.search(_without_other_trades(text)))


def holds_a_measure(text: str) -> bool:
    return bool(_MEASURE.search(_without_other_trades(text)))


def holds_a_load_or_an_equation(text: str) -> bool:
    return bool(_LOAD_OR_EQUATION.search(_without_other_trades(text)))


def may_speak_of_a_load(text: str) -> bool:
    return speaks_of_the_trade(text) or bool(_ADDS_A_LOAD.search(_words(text)))


def may_bear_on_a_wall(text: str) -> bool:
    if any(map(str.isdigit, text)):
        return True
    return may_speak_of_a_load(text) or bool(_OF_MASONRY.search(_words(text)))


def is_prose(text: str) -> bool:
    words = text.split()
    is_punctuated = text.endswith((".", "!")) or ": " in text
    return len(words) >= (2 if is_punctuated else _WORDS_OF_A_SENTENCE)


def has_footnote_mark(text: str) -> bool:
    return bool(_FOOTNOTE_MARK.match(text))


def is_known_caption(text: str) -> bool:
    return bool(_CAPTION_ALONE.fullmatch(_words(text)))


def is_caption(text: str) -> bool:
    return text.endswith((":", "=")) or is_known_caption(text)


def is_captioned(cells: Iterable[SheetCell]) -> bool:
    """Whether each cell is a caption such as `aufgestellt:`, follows one, or is harmless."""
    previous, has_caption = "", False
    for cell in cells:
        if is_known_caption(cell.text):
            has_caption = True
        elif is_known_caption(previous):
            if cell.flaw == Flaw.ERROR or speaks_of_the_trade(cell.text):
                return False
        elif is_number(cell) or not (
            cell.text in BLANKS
            or is_harmless(cell.text)
            or (has_caption and cell.flaw == Flaw.DATE)
        ):
            return False
        previous = cell.text
    return has_caption


def _without_other_trades(text: str) -> str:
    return _OF_ANOTHER_TRADE.sub("", _words(text))


def _words(text: str) -> str:
    return spelled_out(plain_units(text))

"""What a heading over other headings does to them. One that is not listed here is refused."""

import re

from lotrecht.inputs.schedules.columns import Column, Headings
from lotrecht.inputs.schedules.free_text import is_harmless
from lotrecht.inputs.schedules.words import spelled_out

_CHANGE_NOTHING = {
    *("last", "lasten", "wandlast", "wandlasten", "linienlasten", "belastung", "belastungen"),
    *("einwirkung", "einwirkungen", "load", "loads", "actions", "schnittgroessen", "forces"),
    *("geometrie", "geometry", "masse", "wandmasse", "abmessung", "abmessungen", "dimensions"),
    *("wandabmessungen", "wandgeometrie", "querschnitt", "system", "lagerung", "material"),
    *("baustoff", "baustoffe", "mauerwerk", "masonry", "festigkeit", "kennwerte", "werte"),
    *("wand", "wall", "eingabe", "eingaben", "eingabewerte", "input", "allgemein"),
    *("am", "an", "in", "der", "und", "at", "the", "of", "and"),
}
_OF_RESULTS = {"ergebnis", "ergebnisse", "nachweis", "nachweise", "result", "results", "widerstand"}
_OF_RESULTS |= {"tragfaehigkeit", "resistance", "check", "checks", "ausnutzung", "knicken"}
_OF_DESIGN = {"bemessung", "bemessungswert", "bemessungswerte", "bemessungslasten", "design"}
_CHARACTERISTIC = {"charakteristisch", "charakteristische", "char", "characteristic"}
_KINDS_OF_VALUE = _OF_RESULTS | _OF_DESIGN | _CHARACTERISTIC
_DESIGN_INDEX = re.compile(r"_[ER]?dc?(?:_|$)")
_NAMES_THE_TABLE = re.compile(r"wandliste|(?:wand)?uebersicht|waende|walls|(?:wall )?schedule")
_AT_THE_FOOT = ("n_Gk", "n_Qk", "N_Gk", "N_Qk")

_OF_THE_SLAB = {"t": "t_slab", "E": "E_slab"} | {
    name: name
    for name in (
        *("t_slab", "E_slab", "slab", "a", "l_f", "l_f2", "l_f_cross", "l_f2_cross", "g_k", "q_k"),
        *("g_finishes", "end_support", "centring", "use", "imposed_category", "slab_fixed"),
    )
}
_OF_THE_UNIT = {"h": "h_u", "l": "l_u"} | {
    name: name for name in ("h_u", "l_u", "unit", "strength_class", "density_class", "mortar")
}
# Parts of the building: what the wall's word means beneath them. No other word may stand there.
_PARTS = {
    **dict.fromkeys(("decke", "decken", "stahlbetondecke", "geschossdecke"), _OF_THE_SLAB),
    **dict.fromkeys(("deckenlast", "deckenlasten", "slab"), _OF_THE_SLAB),
    **dict.fromkeys(("stein", "steine", "mauerstein", "mauersteine"), _OF_THE_UNIT),
}


def names_a_part(heading: str) -> bool:
    return _telling_words(heading) in _PARTS


def changes_nothing(heading: str) -> bool:
    """Also the title of the whole table. `Keller` or `Decke über EG` over `Höhe` is none."""
    is_title = _NAMES_THE_TABLE.match(spelled_out(heading)) and is_harmless(heading)
    return not _telling_words(heading) or bool(is_title)


def is_design_value(column: Column) -> bool:
    return bool(_DESIGN_INDEX.search(column.quantity.name))


def subject_of(headings: Headings, heading: str) -> str | None:
    """`head` for `Lasten am Wandkopf`."""
    return headings.subject_called(heading) or headings.subject_called(_place_in(heading))


def is_of_its_kind(group: str, column: Column) -> bool:
    """Whether the column is what each word such as `charakteristisch` says of it."""
    is_design = is_design_value(column)
    return all(
        not is_design if word in _CHARACTERISTIC else column.submitted or is_design
        for word in _KINDS_OF_VALUE.intersection(_telling_words(group).split())
    )


def beneath(headings: Headings, group: str, column: Column) -> Column | None:
    """The column as the group makes it; None if that is not known."""
    word, name = _place_in(group), column.quantity.name
    if not is_of_its_kind(group, column):
        return None
    if word in _PARTS:
        quantity = headings.rulebook.vocabulary.quantities.get(_PARTS[word].get(name, ""))
        if quantity is None or quantity == column.quantity:
            return column if quantity else None
        return column._replace(quantity=quantity, is_interpreted=True)
    is_understood = (
        changes_nothing(group)
        or not word
        or (name in _AT_THE_FOOT and subject_of(headings, group) == "foot")
    )
    return column if is_understood else None


def _place_in(heading: str) -> str:
    """`wandfuss` of `charakteristische Lasten am Wandfuß`."""
    return " ".join(w for w in _telling_words(heading).split() if w not in _KINDS_OF_VALUE)


def _telling_words(heading: str) -> str:
    words = re.findall(r"[^\s.,:()/&-]+", spelled_out(heading))
    return " ".join(word for word in words if word not in _CHANGE_NOTHING)

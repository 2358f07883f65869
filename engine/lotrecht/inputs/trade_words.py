"""What the readers of schedules and printouts know of the trade. `trade_words.yaml` explains it."""

from pathlib import Path
from typing import Any, NamedTuple

from lotrecht.documents.nodes import parse_yaml, plain


class TradeWords(NamedTuple):
    wall_ids: list[str]
    other_ids: list[str]
    places: list[str]
    types: list[str]
    units: list[str]
    counts: list[str]
    headings: dict[str, list[str]]
    loose_headings: dict[str, str]
    neutral_groups: list[str]
    design_groups: list[str]
    characteristic_groups: list[str]
    parts: list[dict[str, Any]]
    loads_at_the_foot: list[str]
    follows_from: dict[str, list[str]]
    value_patterns: dict[str, str]
    thickness: str
    wall_position: str
    action_category: str
    harmless_phrases: list[str]
    paperwork: list[str]
    thickness_in_id: str
    plain_id: str
    bare_measures: list[str]
    usual_inputs: list[str]


_FILE = Path(__file__).with_suffix(".yaml")
TRADE = TradeWords(**plain(parse_yaml(_FILE.read_text(encoding="utf-8"), _FILE.name, [])))
ID_WORDS = (*TRADE.wall_ids, *TRADE.other_ids)
VERTICAL_LOADS = {*TRADE.follows_from, *TRADE.loads_at_the_foot}


def follows_from(name: str, others: set[str]) -> bool:
    """Whether this is a design force and the others hold all the loads that it follows from."""
    return name in TRADE.follows_from and others.issuperset(TRADE.follows_from[name])

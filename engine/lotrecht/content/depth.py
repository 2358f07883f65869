"""How much of the working a report prints."""

from enum import StrEnum


class Depth(StrEnum):
    summary = "summary"  # none
    governing = "governing"  # of each check, the subject that governs
    full = "full"  # every step

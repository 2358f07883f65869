"""Which shipped cases use a clause, and which published ones reproduce it.

Running all cases takes too long for a look-up, so `make generate` stores the answer.
"""

import json
from dataclasses import dataclass, field

from lotrecht.rulebook.loading import shipped_rulebook
from lotrecht.rulebook.location import SHIPPED
from lotrecht.rulebook.norms import Clause

USAGE_FILE = "clauses/usage.json"


@dataclass
class Usage:
    used_by: list[str] = field(default_factory=list)
    reproduced_by: list[str] = field(default_factory=list)


def shipped_usage() -> dict[Clause, Usage]:
    stored = json.loads((SHIPPED / USAGE_FILE).read_text(encoding="utf-8"))
    clauses = (
        c for chapter in shipped_rulebook().chapters.values() for c in chapter.clauses.values()
    )
    return {
        clause: Usage(**stored[key_of(clause)]) for clause in clauses if key_of(clause) in stored
    }


def key_of(clause: Clause) -> str:
    return ", ".join((clause.norm, clause.number, *clause.editions))

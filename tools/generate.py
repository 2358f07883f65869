"""Writes the files that follow from the rules and cases. Run it as `make generate`."""

import json
from collections.abc import Iterator
from itertools import groupby

from clause_usage import as_stored, clause_usage
from input_schemas import case_schema, file_schemas
from lotrecht.content.wording import edition_state
from lotrecht.rulebook.articles import articles
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.loading import shipped_rulebook
from lotrecht.rulebook.location import SHIPPED
from lotrecht.rulebook.norms import Clause
from lotrecht.testing.usage import USAGE_FILE, Usage
from quantity_page import quantity_page
from surface import PINNED, public_surface


def generated_files() -> dict[str, str]:
    rulebook = shipped_rulebook()
    usage = clause_usage(rulebook)
    schemas = file_schemas() | {"case": case_schema(rulebook)}
    return {
        **{f"schemas/{name}.schema.json": _compact(schema) for name, schema in schemas.items()},
        "docs/clauses.md": "\n".join(_clause_page(rulebook, usage)) + "\n",
        "docs/quantities.md": "\n".join(quantity_page(rulebook)) + "\n",
        USAGE_FILE: _compact(as_stored(usage)),
    }


def pin_new_names() -> None:
    """Only ever adds, so that a removal fails the test."""
    names = {*PINNED.read_text(encoding="utf-8").splitlines(), *public_surface(shipped_rulebook())}
    PINNED.write_text("\n".join(sorted(names)) + "\n", encoding="utf-8", newline="\n")


def _compact(schema: dict[str, object]) -> str:
    """One line for each definition, so that a change to the rules is a small diff."""

    def lines(value: object, depth: int) -> str:
        if not isinstance(value, dict) or depth == 2 or not value:
            return json.dumps(value, ensure_ascii=False)
        pad = " " * (depth + 1)
        items = (f"{pad}{json.dumps(key)}: {lines(item, depth + 1)}" for key, item in value.items())
        return "{\n" + ",\n".join(items) + "\n" + pad[1:] + "}"

    return lines(schema, 0) + "\n"


def _clause_page(rulebook: Rulebook, usage: dict[Clause, Usage]) -> Iterator[str]:
    found = articles(rulebook)
    published = sum(article.clause.evidence == "published" for article in found)
    reproduced = sum(bool(each.reproduced_by) for each in usage.values())
    yield "# Clauses\n\n<!-- Written by `make generate`. -->\n"
    yield f"Of {len(found)} clauses, {published} rest on a publication and the other"
    yield f"{len(found) - published} are model-recalled. `partly recalled` marks a published clause"
    yield f"with a recalled rule or branch. Published cases reproduce {reproduced}: a value"
    yield "that one prints agrees with ours and depends on a formula of the clause. A condition"
    yield "that is merely kept, a bound that does not govern and an input handed on unchanged do"
    yield "not count. That supports only the formula and branch taken."
    yield "`lotrecht clause NUMBER` shows a clause's rules and sources."
    for norm, group in groupby(found, lambda article: article.clause.norm):
        editions = [c.edition for c in rulebook.chapters.values() if c.edition.norm == norm]
        yield f"\n## {norm}\n"
        yield from (f"- {e.name}: {edition_state(e, 'en')}" for e in editions)
        yield "\n| Clause | Title | Editions | Evidence | Reproduced by |\n|---|---|---|---|---|"
        for article in group:
            clause = article.clause
            parts = [part for e in article.entries for part in (e, *getattr(e, "branches", ()))]
            partly = clause.evidence == "published" and any(p.evidence == "recalled" for p in parts)
            cases = usage.get(clause, Usage()).reproduced_by
            cells = (
                clause.number,
                clause.title.en,
                ", ".join(edition.edition for edition in article.editions),
                "partly recalled" if partly else clause.evidence,
                ", ".join(f"[{case.split('/')[-1][:-5]}](../{case})" for case in cases[:3]) or "–",
            )
            yield f"| {' | '.join(cells)} |"


if __name__ == "__main__":
    for name, content in generated_files().items():
        (SHIPPED / name).write_text(content, encoding="utf-8", newline="\n")
    pin_new_names()

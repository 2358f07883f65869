import re
from html import unescape
from typing import get_args

import pytest

from lotrecht.editing import choices, new_cases
from lotrecht.editing.open_case import OpenCase
from lotrecht.rulebook.articles import articles
from lotrecht.rulebook.loading import shipped_rulebook
from lotrecht.views import knowledge_base
from lotrecht.web.page import regions
from lotrecht.web.protocol import ScreenName, View
from support import WALL, checked

WITH_CASE = [name for name in get_args(ScreenName) if name not in ("start", "knowledge")]


def drawn(text, **view):
    return regions(OpenCase(shipped_rulebook(), text, "case.yaml"), View(text=text, **view))


def identifiers_in(html):
    """Our names for quantities, checks and proofs, unless they are also the trade's symbols."""
    rulebook = shipped_rulebook()
    quantities = rulebook.vocabulary.quantities
    names = {*quantities, *rulebook.checks, *rulebook.proofs}
    names |= {choice for quantity in quantities.values() for choice in quantity.choices}
    words = set(re.findall(r"[\w-]+", unescape(re.sub(r"<[^>]*>", " ", html))))
    return {word for word in words & names if re.search("[a-z]{3}[_-]|[_-][a-z]{4}", word)}


def assert_only_german(text):
    opened = OpenCase(shipped_rulebook(), text, "case.yaml")
    assert opened.result
    for screen in set(WITH_CASE) - {"text"}:
        page = regions(opened, View(text=text, screen=screen))
        assert not identifiers_in("".join(page.values())), screen


@pytest.mark.parametrize("name", new_cases.examples())
def test_an_example_keeps_its_verdict_and_shows_no_identifier(name):
    text = new_cases.example(name, "de").text
    assert checked(text).verdict == checked(new_cases.examples()[name].text).verdict
    assert_only_german(text)


def test_every_blank_proof_has_a_field_for_all_that_it_lacks():
    rulebook = shipped_rulebook()
    for proof in (p.name for each in choices.proofs_by_norm(rulebook).values() for p in each):
        text = new_cases.blank(rulebook, proof, "de").text
        forms = "".join(drawn(text, screen=screen)["main"] for screen in ("project", "walls"))
        for missing in (each for each in checked(text).missing if not each.instead):
            assert re.search(rf'id="(field|cell|list):[^"]*\b{missing.quantity}"', forms), proof
        assert_only_german(text)


def test_every_article_is_drawn():
    for article in articles(shipped_rulebook()):
        html = drawn("", screen="knowledge", article=knowledge_base.key(article))["main"]
        assert f'id="article:{knowledge_base.key(article)}"' in html


def test_the_form_goes_on_asking_while_a_value_is_faulty():
    text = WALL.replace("    h: 2,5 m\n", "").replace("l: 3 m", "l: drei")
    page = drawn(text, screen="walls")
    assert 'id="field:walls.0.h"' in page["main"]
    assert re.findall(r'id="field:([^"]*)-error"', page["main"]) == ["walls.0.l"]
    assert 'data-verdict="faulty"' in page["side"]


@pytest.mark.parametrize(
    "text",
    [
        "word",
        "- a",
        "a: [",
        "format: 1",
        "format: 1\nwalls: [1, [2], {id: [3]}, {id: W, type: X, actions: 4, t: {a: b}}]",
        "format: 1\nwalls: {id: W, t: 1}\nverify: {a: b}\nnorms: [[a]]\ntitle: [a]",
        "format: 1\ntypes: [a]\nshared: 1\ngiven: {W: 1}\nsubmitted: {W: {t: }}\njudgements: [[]]",
        "format: 1\nwalls: [{id: W, unit: Holz}, {id: W, t: 1 kN}]\nsite: [seismic_zone]",
    ],
)
def test_a_faulty_case_is_drawn_on_every_screen_and_never_passes(text):
    for screen in WITH_CASE:
        side = drawn(text, screen=screen, language="en")["side"]
        assert re.search('data-verdict="(faulty|open)"', side)


def test_the_trail_typesets_the_actions_of_a_combination():
    text = new_cases.example("audits/apartment-house.yaml", "de").text
    side = drawn(text, screen="walls", member="W3")["side"]
    assert "<sub>x</sub>" in re.search("<small>Kombination (.*?)</small>", side)[1]

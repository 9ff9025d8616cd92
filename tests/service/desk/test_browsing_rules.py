"""A pack's rules, read whole at the desk."""

import re

from tests.support.desk import words_of


def test_a_rule_leads_to_each_formula_under_it(visitor):
    assert 'href="/packs/ebsa/rules/pole.bending"' in visitor.get("/packs/ebsa").text
    page = visitor.get("/packs/ebsa/rules/pole.bending")
    assert re.search(
        r"rated_moment_dan_m / safety_factor .*? retie \(topics/\S+:\d+\)", words_of(page)
    )
    targets = set(re.findall(r'href="#(\w+\.\w+)"', page.text))
    assert len(targets) > 50
    assert targets <= set(re.findall(r' id="(.*?)"', page.text))
    assert visitor.get("/packs/ebsa/rules/pole.bend").status_code == 404


def test_every_section_of_a_pack_has_its_tab(visitor):
    tabs = re.findall(r'href="\?section=(\w+)"', visitor.get("/packs/afinia").text)
    pages = {tab: words_of(visitor.get(f"/packs/afinia?section={tab}")) for tab in tabs}
    assert not any("has nothing in this section" in page for page in pages.values())
    assert "wind_zone" in pages["site"]
    assert "cold_hours" in pages["states"]

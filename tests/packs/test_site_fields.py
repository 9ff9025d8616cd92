"""A pack asks for facts of the site that the design format does not know."""

import pytest

from checker.common.document import Document
from checker.common.problems import InputError, Place
from checker.design.site import Soil
from checker.network.project import project_of
from checker.packs.site_fields import site_problems
from checker.verdicts.evaluation import evaluate
from tests.support.lines import project_from, verdict, worked_line

COAST = """
site:
  coast: {title: Coast, choices: {near: {es: Cerca, en: Near}, far: Far}, required: true}
  valley_m: {title: Width of the valley, range: [10, 500], default: 100, basis: assumed}
  sheltered: {title: Sheltered, flag: true, default: false, basis: assumed}
rules:
  span.coast:
    title: Span by the coast
    each: span
    check: length_m <= (valley_m if sheltered or coast == "far" else valley_m / 2 / 2)
    basis: assumed
"""


def judged(pack, **site):
    design = project_from(worked_line()).design
    design = design.model_copy(update={"site": design.site.model_copy(update=site)})
    return verdict(evaluate(project_of(design), pack), "span.coast", "R1/P1-P2")


def test_formulas_read_a_declared_word_number_and_flag(overlay):
    pack = overlay(COAST)
    assert judged(pack, coast="far").limit == 100
    assert judged(pack, coast="CERCA").limit == 25
    assert judged(pack, coast="near", sheltered="sí", valley_m="200 ft").limit == 60.96


def test_a_required_field_that_is_left_out_is_missing_data(overlay):
    found = judged(overlay(COAST))
    assert (found.status, found.missing) == ("missing_data", ("site.coast",))


@pytest.mark.parametrize(
    ("site", "cause"),
    [
        ({"coast": "nowhere"}, "not one of: near, far"),
        ({"valley_m": 5}, "outside the plausible range"),
        ({"sheltered": "maybe"}, "not one of: true, false"),
    ],
)
def test_a_value_that_the_pack_does_not_take_is_refused(overlay, site, cause):
    with pytest.raises(InputError, match=cause):
        judged(overlay(COAST), **site)


def test_a_key_that_no_known_pack_declares_is_an_error(overlay):
    design = Document({"site": {"coast": "far", "cost": "far"}}, lambda _: Place())
    (problem,) = site_problems(design, [overlay(COAST)])
    assert problem.describe("en").startswith("site.cost: unknown key «cost»; did you mean coast")


def test_a_field_cannot_take_the_name_of_one_of_the_formats(overlay):
    with pytest.raises(InputError, match="already has a quantity"):
        overlay("site: {area: {title: Area}}")


def test_soils_go_by_afinias_words():
    soil = Soil.model_validate(["Flojo", "normal", "duro", "Muy duro"])
    assert soil.layers == ("soft", "medium", "hard", "very_hard")

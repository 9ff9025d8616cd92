"""A library's price list over the shipped one, and what sizing makes of it."""

import pytest

from checker.answers.sizing import size
from checker.catalog.catalog import Catalog
from checker.catalog.loading import load_catalog
from checker.common.problems import InputError
from checker.common.source_file import SourceFile
from checker.readers.opening import open_project
from checker.service.submissions.library_cache import current_library
from tests.support.lines import ROOT, pack, tree_of

GIANT_POLE = SourceFile.read(ROOT / "tests/cases/designs/size-giant-pole.yaml")
SHIPPED = tree_of(ROOT / "checker/catalog/prices.yaml")


def library(folder, prices):
    (folder / "prices.yaml").write_text(prices)
    return folder


def test_a_library_replaces_some_prices_and_a_stored_catalog_keeps_them(tmp_path):
    own = library(tmp_path, "format: 1\nembedment_per_m: 5000\npoles: {12 x 1050: 900}\n")
    catalog = Catalog.from_snapshot(load_catalog([own]).snapshot())
    assert catalog.prices.poles == SHIPPED["poles"] | {"12x1050": 900}
    assert catalog.prices.guy == SHIPPED["guy"]
    sizing = size(open_project(GIANT_POLE, None, catalog), [pack("aire-iec60826")])
    assert [change.kind for change in sizing.changes] == ["foundation"]


def test_a_list_in_its_own_unit_keeps_no_shipped_price(tmp_path):
    singles = [name for name, price in SHIPPED.items() if name != "format" and price != {}]
    lines = [f"{name}: 1000" for name in singles if name != "poles"]
    prices = load_catalog([library(tmp_path, "\n".join(["format: 1", "unit: COP", *lines]))]).prices
    assert (prices.unit, prices.poles, prices.guy) == ("COP", {}, 1000)


@pytest.mark.parametrize(
    ("prices", "named"),
    [
        ("format: 1\nguy: -3\n", "prices.yaml:2"),
        ("format: 1\nguys: 3\n", "guys"),
        ("format: 1\npoles: {12x9999: 3}\n", "12x9999"),
        ("format: 1\nunit: COP\nguy: 400000\n", "concrete_per_m3"),
        ("", "prices.yaml"),
    ],
)
def test_a_bad_list_is_refused_with_its_place(tmp_path, prices, named):
    with pytest.raises(InputError, match=named):
        load_catalog([library(tmp_path, prices)])


def test_the_service_sees_new_prices_and_leaves_out_broken_ones_without_stopping_checks(tmp_path):
    folders = (library(tmp_path, "format: 1\nguy: 7\n"),)
    assert current_library(folders).catalog[0].prices.guy == 7
    library(tmp_path, "format: 1\npoles: {12x750: dear}\n")
    cache = current_library(folders)
    assert cache.catalog[0].prices is None
    assert cache.faults_affecting(open_project(GIANT_POLE)) == []
    assert "prices.yaml" in [fault.place.file for fault in cache.faults]

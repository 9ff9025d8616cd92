"""The price list, by which sizing chooses the cheapest change.

The shipped list, `prices.yaml` beside this file, has relative prices that are only assumed. A
library's `prices.yaml` replaces any of its entries. The list travels with the catalog, so a
submission keeps the prices that it was accepted with.
"""

from functools import cache
from pathlib import Path
from typing import Annotated, Any

from checker.common.document import Document
from checker.common.messages import Message
from checker.common.problems import InputError
from checker.common.schema import FormatOne, Model, Name, Within
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.validation import validate

PRICES_FILE = "prices.yaml"

Price = Annotated[float, Within(0, 1e12)]

_TABLES = ("poles", "assemblies")


class PriceList(Model):
    """What each part of a change costs. The shipped file explains the entries."""

    format: FormatOne
    unit: Name | None = None
    """The currency. The shipped prices have none, as they are relative."""
    poles: dict[Name, Price] = {}
    concrete_pole: Price
    steel_pole: Price
    fibreglass_pole: Price
    wood_pole: Price
    structure: Price
    existing_pole: Price
    frame: Price
    embedment_per_m: Price
    foundation: Price
    concrete_per_m3: Price
    earthing: Price
    guy: Price
    guy_cable_per_kg: Price
    guy_rod_per_m: Price
    guy_insulator: Price
    guy_move: Price
    assemblies: dict[Name, Price] = {}
    assembly_per_kg: Price


@cache
def shipped_prices() -> PriceList:
    """The list that comes with Apoyo."""
    document = read_document(SourceFile.read(Path(__file__).with_name(PRICES_FILE)))
    return validate(PriceList, document)


def stated_prices(document: Document, base: PriceList) -> PriceList:
    """A library's list, with the single prices that it leaves out taken from `base`.

    Its tables hold only its own entries. Raises InputError if it has faults, or if it changes the
    unit and would leave some price in the old one.
    """
    if not isinstance(document.tree, dict):
        return validate(PriceList, document)
    inherited: dict[str, Any] = base.model_dump(exclude={"format", *_TABLES})
    prices = validate(PriceList, Document(inherited | document.tree, document.locate))
    left_out = [name for name in inherited if name not in document.tree]
    if prices.unit != base.unit and left_out:
        cause = Message("catalog.prices_in_two_units", names=", ".join(left_out))
        raise InputError([document.problem(("unit",), cause)])
    return prices

"""A pack's files as a whole: their sections, and every condition in them."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import (
    BeforeValidator,
)

from checker.common.document import KeyPath
from checker.common.schema import (
    Flag,
    FormatOne,
    Model,
    Name,
)
from checker.common.units import unit_of
from checker.design.routes import STATES
from checker.packs.schema import (
    STATE_FIGURES,
    Cause,
    FigureTable,
    Hypothesis,
    Id,
    Identifier,
    Kind,
    NotChecked,
    Parameter,
    Quantity,
    Rule,
    SiteField,
    Source,
    WeatherState,
    Wording,
)


def _with_units(fields: object) -> object:
    if not isinstance(fields, dict):
        return fields
    return {
        name: {"unit": unit_of(name) or None} | field if isinstance(field, dict) else field
        for name, field in fields.items()
    }


class Fragment(Model):
    """A selectable model, or one of the files that a pack includes."""

    format: FormatOne = 1
    models: dict[Identifier, Id] = {}
    sources: dict[Id, Source] = {}
    site: Annotated[dict[Identifier, SiteField], BeforeValidator(_with_units)] = {}
    parameters: dict[Identifier, Parameter] = {}
    tables: dict[Identifier, FigureTable] = {}
    quantities: dict[Identifier, dict[Identifier, Quantity]] = {}
    states: dict[Identifier, WeatherState] = {}
    hypotheses: dict[Identifier, Hypothesis] = {}
    rules: dict[Id, Rule] = {}
    not_checked: dict[Id, NotChecked] = {}
    findings: dict[Identifier, Cause] = {}


class PackDefinition(Fragment):
    id: Id
    version: Name = "1"
    title: Wording | None = None
    note: Wording | None = None
    extends: Name | None = None
    include: tuple[Name, ...] = ()
    operator: Flag = False
    """One of the operators that `compare` takes unless told."""
    units: Literal["metric", "imperial"] = "metric"

    @property
    def state_names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*STATES, *self.states)))

    def conditions(self) -> Iterator[tuple[KeyPath, str, str, Kind | None]]:
        """Each formula outside `quantities`: its place, its subject, and the kind that it gives."""
        for section in ("states", "hypotheses", "rules", "findings"):
            for name, entry in getattr(self, section).items():
                for key, subject, formula, kind in _formulas_of(entry):
                    if formula is not None:
                        yield (section, name, *key.split(".")), subject, formula, kind


def _formulas_of(
    entry: WeatherState | Hypothesis | Rule | Cause,
) -> Iterator[tuple[str, str, str | None, Kind | None]]:
    if isinstance(entry, Rule):
        for key in ("when", "declared", "exempt", "check"):
            yield key, entry.each, getattr(entry, key), "flag"
        yield "advisory", entry.each, entry.advisory_when, "flag"
    elif isinstance(entry, WeatherState):
        for key in STATE_FIGURES:
            yield key, "state", getattr(entry, key), "flag" if key == "initial" else "number"
    elif isinstance(entry, Cause):
        yield "when", entry.each, entry.when, "flag"
        yield from ((key, entry.each, formula, None) for key, formula in entry.formulas())
    else:
        yield "at", "stop", entry.at, "flag"
        yield "wind_follows_pull_at", "stop", entry.wind_follows_pull_at, "flag"
        yield "unbalance", "hypothesis", entry.unbalance, "number"
        for factor, formula in entry.factors.items():
            yield f"factors.{factor}", "hypothesis", formula, "number"
        if entry.breakage:
            yield "breakage.weight_share", "hypothesis", entry.breakage.weight_share, "number"
            yield "breakage.two_at", "stop", entry.breakage.two_at, "flag"

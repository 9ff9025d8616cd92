"""The sections of a pack's files. `schema.py` says what each entry in them may hold."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import BeforeValidator

from checker.common.schema import Flag, FormatOne, Model, Name
from checker.common.units import unit_of
from checker.design.routes import STATES
from checker.packs.schema import (
    Cause,
    FigureTable,
    Hypothesis,
    Id,
    Identifier,
    NotChecked,
    Parameter,
    Quantity,
    Question,
    Rule,
    SiteField,
    Source,
    WeatherState,
    Wording,
)
from checker.packs.sections import PackFormula, walk_formulas

CONDITION_SECTIONS = ("states", "hypotheses", "rules", "findings", "questions")
"""The sections that hold formulas, apart from `quantities`."""


def _with_units_from_names(fields: object) -> object:
    """A site field that states no unit has the one that its name ends in."""
    if not isinstance(fields, dict):
        return fields
    completed = dict(fields)
    for name, field in fields.items():
        if isinstance(field, dict):
            completed[name] = {"unit": unit_of(name) or None} | field
    return completed


class Fragment(Model):
    """What any file may hold: a pack's main file, one that it includes, or a model's."""

    format: FormatOne = 1
    models: dict[Identifier, Id] = {}
    sources: dict[Id, Source] = {}
    site: Annotated[dict[Identifier, SiteField], BeforeValidator(_with_units_from_names)] = {}
    parameters: dict[Identifier, Parameter] = {}
    tables: dict[Identifier, FigureTable] = {}
    quantities: dict[Identifier, dict[Identifier, Quantity]] = {}
    states: dict[Identifier, WeatherState] = {}
    hypotheses: dict[Identifier, Hypothesis] = {}
    rules: dict[Id, Rule] = {}
    not_checked: dict[Id, NotChecked] = {}
    findings: dict[Identifier, Cause] = {}
    questions: dict[Identifier, Question] = {}


# A whole pack: the sections, and the keys that only its main file may hold.
# This is a comment because `apoyo packs schema` would publish a docstring.
class PackDefinition(Fragment):
    id: Id
    version: Name = "1"
    written_for: str | None = None
    """The release whose vocabulary it uses, such as "0.3"."""
    title: Wording | None = None
    note: Wording | None = None
    extends: Name | None = None
    include: tuple[Name, ...] = ()
    operator: Flag = False
    """It is one of the packs that `apoyo compare` takes when none is named."""
    units: Literal["metric", "imperial"] = "metric"

    @property
    def added_states(self) -> list[str]:
        """The names of the weather states that the pack adds to the engine's."""
        return [name for name in self.states if name not in STATES]

    @property
    def state_names(self) -> tuple[str, ...]:
        """The names of all weather states: the engine's, and then the pack's own."""
        return (*STATES, *self.added_states)

    @property
    def site_by_key(self) -> dict[str, SiteField]:
        """The site's fields, by the key under which a design gives each."""
        return {field.key or name: field for name, field in self.site.items()}

    def formulas(self, *sections: str) -> Iterator[PackFormula]:
        """Each formula in these sections, counting those that a key has by default."""
        # Of the other sections the walk needs only the names, so they are not dumped.
        tree = dict(self) | self.model_dump(include=set(sections), by_alias=True)
        return walk_formulas(tree, sections)

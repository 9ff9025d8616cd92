"""What a pack may say."""

from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    StringConstraints,
    WithJsonSchema,
    model_validator,
)

from checker.common.basis import Basis
from checker.common.language import Text
from checker.common.problems import CauseError
from checker.common.schema import Flag, FormatOne, Model, Name, Number, fold
from checker.design.routes import State
from checker.packs.expression import parse
from checker.packs.grid import Grid, Reading, build_grid

Kind = Literal["number", "flag", "word"]
Authority = Literal["operator", "national", "borrowed", "apoyo"]
"""Who asks for a rule: the pack's operator, the nation, another operator, or only Apoyo."""
FACTORS = ("overall", "across", "along", "vertical", "wire_wind", "pole_wind", "other_wind")


def _parses(source: str) -> str:
    parse(source)
    return source


def _listed(value: object) -> object:
    return [value] if isinstance(value, str) else value


def _switch_as_number(value: object) -> object:
    return {"true": 1, "false": 0}.get(fold(str(value)), value)


def _in_both_languages(value: object) -> object:
    """Words given in one language serve for the other too."""
    if isinstance(value, dict) and value.keys() in ({"es"}, {"en"}):
        (value,) = value.values()
    return {"es": value, "en": value} if isinstance(value, str) else value


Wording = Annotated[Text, BeforeValidator(_in_both_languages)]
Formula = Annotated[str, AfterValidator(_parses)]
Identifier = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
Id = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9._-]*$", max_length=80)]
Clauses = Annotated[tuple[Name, ...], BeforeValidator(_listed), Field(min_length=1)]


class Source(Model):
    title: str
    short: Name | None = None
    publisher: str | None = None
    year: int | None = None
    basis: Basis = "primary"
    """The basis of what is cited from it, unless an entry says otherwise."""
    authority: Authority = "operator"
    """Of a rule that cites it alone, unless the rule says otherwise."""
    note: Wording | None = None


class Cited(Model):
    title: Wording | None = None
    cite: dict[Id, Clauses] = {}
    basis: Basis | None = None
    note: Wording | None = None
    """How the source was read, or why a figure was assumed."""


class Plausible(Model):
    """What an assumed figure might really be."""

    range: tuple[Number, Number]
    reason: Wording

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.range[0] > self.range[1]:
            raise CauseError("«range» va de menor a mayor", "«range» goes from low to high")
        return self


class Parameter(Cited):
    value: Annotated[
        Number,
        BeforeValidator(_switch_as_number),
        WithJsonSchema({"type": ["number", "boolean", "string"]}),
    ]
    symbol: str | None = None
    unit: str | None = None
    open: Flag = False
    """A design may replace it. An `assumed` figure is always open."""
    range: tuple[Number, Number] | None = None
    plausible: Plausible | None = None

    @model_validator(mode="before")
    @classmethod
    def _switch_is_on_or_off(cls, stated: object) -> object:
        if isinstance(stated, dict) and fold(str(stated.get("value"))) in ("true", "false"):
            return {"range": (0, 1)} | stated
        return stated

    @property
    def bounds(self) -> tuple[float, float]:
        """Of a design's replacement. Unless stated, half to twice the value; 0 to 1 for a zero."""
        least, most = sorted(self.range or (self.value / 2, self.value * 2 or 1))
        return least, most


class FigureTable(Cited):
    by: tuple[Reading, ...] = Field(("exact",), min_length=1, max_length=4)
    columns: tuple[str, ...] = ()
    rows: dict[str, Any]
    symbol: str | None = None
    symbols: dict[str, str] = {}
    """By column, where each holds a different figure."""
    unit: str | None = None

    @cached_property
    def grid(self) -> Grid:
        return build_grid(self.by, self.columns, self.rows)

    @model_validator(mode="after")
    def _well_formed(self) -> Self:
        _ = self.grid
        return self


class Quantity(Cited):
    formula: Formula | None = None
    default: Formula | None = None
    """For a quantity that the design gives: its value where the design does not."""
    symbol: str | None = None
    unit: str | None = None
    neutral: Flag = False
    """A factor that printed formulas leave out where it is 1."""
    plausible: Plausible | None = None


class Breakage(Model):
    two_at: Formula | None = None
    """The stops where any two wires may also break at once."""
    others: Literal["loaded", "unloaded"] = "loaded"
    at_terminal: Literal["lets_go", "pulls"] = "lets_go"
    weight_share: Formula = "1"


class Hypothesis(Cited):
    reported_as: Identifier | None = None
    on_request: Flag = False
    """Only the rules that name it take it."""
    at: Formula | None = None
    """The stops that bring this hypothesis on their structure; every structure if left out."""
    state: State
    along: tuple[State, ...] = ()
    """States tried, each in turn, for the pull along the line; `state` if left out."""
    wind: Literal["max_wind", "reduced_wind", "none"] = "none"
    wind_follows_pull_at: Formula | None = None
    """The stops where the wind adds to the wires' resultant as a scalar."""
    breakage: Breakage | None = None
    unbalance: Formula | None = None
    """The share of the greater tension that pulls every wire along the line."""
    factors: dict[Literal[FACTORS], Formula] = {}  # type: ignore[valid-type]


class Rule(Cited):
    title: Wording
    each: Identifier
    hypotheses: tuple[Identifier, ...] = ()
    reported_as: Identifier | None = None
    """The hypothesis that its verdicts name, where its subject has none."""
    when: Formula | None = None
    declared: Formula | None = None
    """Where this is false the design gives nothing to check, and the report says so."""
    exempt: Formula | None = None
    check: Formula
    unit: str | None = None
    advisory: Flag = False
    authority: Authority | None = None


class NotChecked(Model):
    title: Wording
    cite: dict[Id, Clauses] = Field(min_length=1)
    reason: Wording


class Fragment(Model):
    """A selectable model, or one of the files that a pack includes."""

    format: FormatOne = 1
    models: dict[Identifier, Id] = {}
    sources: dict[Id, Source] = {}
    parameters: dict[Identifier, Parameter] = {}
    tables: dict[Identifier, FigureTable] = {}
    quantities: dict[Identifier, dict[Identifier, Quantity]] = {}
    hypotheses: dict[Identifier, Hypothesis] = {}
    rules: dict[Id, Rule] = {}
    not_checked: dict[Id, NotChecked] = {}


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

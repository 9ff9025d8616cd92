"""The kinds of value that every part of a pack is written in.

What each entry of a pack may say.

A pack's `findings`: the causes that verdicts are grouped by, and the sentence of each.
"""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Any, Literal, Self, cast

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    StringConstraints,
    model_validator,
)

from checker.common.basis import Basis
from checker.common.language import LANGUAGES, Text
from checker.common.messages import Message
from checker.common.problems import CauseError, quote
from checker.common.schema import (
    Flag,
    Model,
    Name,
    Number,
    NumberOrSwitch,
    Within,
    fold,
    yes_or_no,
)
from checker.common.units import Unit
from checker.design.routes import STATES
from checker.packs.expression import parse
from checker.packs.grid import Grid, Reading, build_grid


def _parses(source: str) -> str:
    parse(source)
    return source


def _in_both_languages(value: object) -> object:
    """Words given in one language serve for the other too."""
    if isinstance(value, dict) and value.keys() in ({"es"}, {"en"}):
        (value,) = value.values()
    return {"es": value, "en": value} if isinstance(value, str) else value


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str) else value


ONE_OR_MORE = BeforeValidator(_as_list)
Wording = Annotated[Text, BeforeValidator(_in_both_languages)]
Formula = Annotated[str, AfterValidator(_parses)]
Identifier = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
Id = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9._-]*$", max_length=80)]


Kind = Literal["number", "flag", "word"]
Authority = Literal["operator", "national", "borrowed", "apoyo"]
"""Who asks for a rule: the pack's operator, the nation, another operator, or only Apoyo."""
STATE_FIGURES = {
    "temperature_c": "temperature_c",
    "wind_share": "pressure_share",
    "wind_dan_m2": "stated_wind_dan_m2",
    "ice_mm": "ice_mm",
    "constant_dan_per_m": "constant_dan_per_m",
    "initial": "initial",
}
"""Each key of a state, and the quantity of `state` that it sets."""
FACTORS = ("overall", "across", "along", "vertical", "wire_wind", "pole_wind", "other_wind")


def _as_condition(value: object) -> object:
    flag = {"1": True, "0": False}.get(str(value), yes_or_no(value))
    return value if flag is None else str(flag).lower()


def _labelled(value: object) -> object:
    return {word: word for word in map(str, value)} if isinstance(value, list) else value


Clauses = Annotated[tuple[Name, ...], ONE_OR_MORE, Field(min_length=1)]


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
    relative: Flag = False
    """The range is of factors on the assumed value."""
    reason: Wording

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.range[0] > self.range[1]:
            raise CauseError(Message("pack.range_goes_from_low"))
        return self


class Parameter(Cited):
    value: NumberOrSwitch
    symbol: str | None = None
    unit: str | None = None
    open: Flag = False
    """A design may replace it. An `assumed` figure is always open."""
    range: tuple[Number, Number] | None = None
    plausible: Plausible | None = None
    leading: Flag = False
    """It decides so much that reports put it first among the assumptions."""

    @model_validator(mode="before")
    @classmethod
    def _switch_is_on_or_off(cls, stated: object) -> object:
        if isinstance(stated, dict) and yes_or_no(stated.get("value")) is not None:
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
    part: Wording | None = None
    """Its name as a row, in the table of the parts of a sum."""
    headline: Flag = False
    """A short explanation gives its value, however deep it lies."""
    plausible: Plausible | None = None


class SiteField(Cited):
    """A fact that a design gives under `site`: one of `choices`, yes or no, or a number."""

    title: Wording
    choices: Annotated[dict[Name, Wording], BeforeValidator(_labelled)] = {}
    """Each word, and what a form calls it."""
    flag: Flag = False
    range: tuple[Number, Number] | None = None
    symbol: str | None = None
    unit: str | None = None
    required: Flag = False
    default: str | bool | None = None
    plausible: Plausible | None = None

    @property
    def kind(self) -> Kind:
        return "word" if self.choices else "flag" if self.flag else "number"

    def read(self, written: object) -> str | float | None:
        """What a design wrote, as formulas will see it. Raises CauseError."""
        if written is None:
            return None
        if self.kind == "number":
            least, most = sorted(self.range or (-1e15, 1e15))
            return Within(least, most, cast(Unit, self.unit or ""))(written)
        if self.flag and (condition := _as_condition(written)) in ("true", "false"):
            return float(condition == "true")
        for word, label in self.choices.items():
            if fold(str(written)) in map(fold, (word, label.es, label.en)):
                return word
        among = ", ".join(self.choices or ("true", "false"))
        raise CauseError(Message("pack.not_one", written=quote(written), among=among))

    @model_validator(mode="after")
    def _of_one_kind(self) -> Self:
        if bool(self.choices) + self.flag + bool(self.range) > 1:
            raise CauseError(
                Message("pack.choices"),
            )
        if self.required and self.default is not None:
            raise CauseError(Message("pack.required_field_takes_no"))
        self.read(self.default)
        return self


class WeatherState(Cited):
    temperature_c: Formula | None = None
    wind_share: Formula | None = None
    """Of the maximum wind's pressure, on wires and structures."""
    wind_dan_m2: Formula | None = None
    """A pressure on the wires, for their sag and tension only."""
    ice_mm: Formula | None = None
    constant_dan_per_m: Formula | None = None
    initial: Formula | None = None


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
    abnormal: Flag = False
    """An accident, such as a broken wire, and not a load of ordinary service."""
    at: Formula | None = None
    """The stops that bring this hypothesis on their structure; every structure if left out."""
    state: Identifier
    along: tuple[Identifier, ...] = ()
    """States tried, each in turn, for the pull along the line; `state` if left out."""
    wind: Identifier = "none"
    wind_follows_pull_at: Formula | None = None
    """The stops where the wind adds to the wires' resultant as a scalar."""
    breakage: Breakage | None = None
    unbalance: Formula | None = None
    """The share of the greater tension that pulls every wire along the line."""
    factors: dict[Literal[FACTORS], Formula] = {}  # type: ignore[valid-type]

    @property
    def own_weather(self) -> bool:
        """The intact line in a state of the pack's, such as ice: it goes wherever `normal` does."""
        is_apart = self.on_request or self.abnormal or self.breakage or self.unbalance
        return not is_apart and not {self.state, self.wind} <= {*STATES, "none"}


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
    advisory_when: Annotated[Formula, BeforeValidator(_as_condition)] = Field(
        "false", alias="advisory"
    )
    """Where a check that does not hold is only a warning."""
    authority: Authority | None = None

    @property
    def advisory(self) -> bool:
        """Whether it can never stop a design."""
        return self.advisory_when == "true"


class NotChecked(Model):
    title: Wording
    cite: dict[Id, Clauses] = Field(min_length=1)
    reason: Wording


SLOT_PATTERN = re.compile(r"\{([^{}]*)\}")
OF_THE_VERDICT = ("demand", "limit", "gap", "times", "under", "effects")
"""The slots that are not formulas."""
SCALED_SUFFIX = "* times"
"""Ends a formula that is to grow with the utilisation: the strength that would be enough."""


class Cause(Model):
    title: Wording
    """Names it where it is found on many elements."""
    says: Wording
    """What is wrong, to follow «F4: ». A {slot} is one of OF_THE_VERDICT, or a formula."""
    mend: Wording | None = None
    rules: tuple[Id, ...] = ()
    """Those whose verdicts raise it. The gravest gives the figures."""
    part_of: Annotated[tuple[Identifier, ...], ONE_OR_MORE] = ()
    """Causes that say the same: it joins in silence the first of them found on its element."""
    explains: tuple[Identifier, ...] = ()
    """Causes that it takes in on the same element; {effects} tells the first of them."""
    each: Identifier = "structure"
    """What its formulas are about: the rules' own subject, or their element."""
    when: Formula | None = None
    only_abnormal: Flag = False
    """It takes in a cause only where no normal hypothesis raised that one."""

    @model_validator(mode="after")
    def _slots_parse(self) -> Self:
        for _, formula in self.formulas():
            parse(formula)
        return self

    def formulas(self) -> Iterator[tuple[str, str]]:
        """Those in its slots, each after the key that holds it."""
        for key, words in (("says", self.says), ("mend", self.mend)):
            slots = (
                (s for lang in LANGUAGES for s in SLOT_PATTERN.findall(words(lang)))
                if words
                else ()
            )
            for slot in dict.fromkeys(slots):
                if slot not in OF_THE_VERDICT:
                    yield key, slot.removesuffix(SCALED_SUFFIX)

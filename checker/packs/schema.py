"""What each entry of a pack may say: a source, a parameter, a table, a rule, and so on.

`definition.py` gathers these entries into a whole pack, and docs/writing-packs.md explains their
keys to packs' authors. `apoyo packs schema` publishes each model's name and docstring, so most
models are described in a comment instead, and none may be renamed.
"""

import re
from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase
from functools import cached_property
from typing import Annotated, Any, Literal, Self, cast

from pydantic import AfterValidator, BeforeValidator, Field, StringConstraints, model_validator

from checker.common.basis import Basis
from checker.common.language import Text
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

Kind = Literal["number", "flag", "word"]
"""The three kinds of value that a formula can give."""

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
"""Each key of a weather state, and the quantity of the subject `state` that it sets."""

FACTORS = ("overall", "across", "along", "vertical", "wire_wind", "pole_wind", "other_wind")
"""The loads on which a hypothesis may put a factor."""

SLOT_PATTERN = re.compile(r"\{([^{}]*)\}")
"""Finds the `{slots}` in the sentence of a finding."""

VERDICT_SLOTS = ("demand", "limit", "gap", "times", "under", "effects")
"""The slots that a verdict fills. Any other slot holds a formula."""

SCALED_SUFFIX = "* times"
"""Ends a slot's formula that is to grow with the utilisation: the strength that would be enough."""


# The kinds of value that entries are written in.


def _require_parsable(source: str) -> str:
    parse(source)
    return source


def _in_both_languages(value: object) -> object:
    """Words given in one language, or as plain text, serve for both."""
    if isinstance(value, dict) and value.keys() in ({"es"}, {"en"}):
        (value,) = value.values()
    if isinstance(value, str):
        return {"es": value, "en": value}
    return value


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str) else value


def _as_condition(value: object) -> object:
    """Any way of writing yes or no as the formula `true` or `false`. Anything else is kept."""
    flag = yes_or_no(value)
    if flag is True or str(value) == "1":
        return "true"
    if flag is False or str(value) == "0":
        return "false"
    return value


def _labelled_by_themselves(choices: object) -> object:
    if isinstance(choices, list):
        return {str(word): str(word) for word in choices}
    return choices


ONE_OR_MORE = BeforeValidator(_as_list)
Wording = Annotated[Text, BeforeValidator(_in_both_languages)]
Formula = Annotated[str, AfterValidator(_require_parsable)]
Identifier = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
Id = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9._-]*$", max_length=80)]
Clauses = Annotated[tuple[Name, ...], ONE_OR_MORE, Field(min_length=1)]


# A document that the pack cites, under `sources`.
class Source(Model):
    title: str
    short: Name | None = None
    publisher: str | None = None
    year: int | None = None
    basis: Basis = "primary"
    """The basis of what is cited from it, unless an entry says otherwise."""
    authority: Authority = "operator"
    """The authority of a rule that cites it alone, unless the rule says otherwise."""
    note: Wording | None = None


# The keys with which any entry says where it comes from.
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
    def _require_rising_range(self) -> Self:
        if self.range[0] > self.range[1]:
            raise CauseError(Message("pack.range_reversed"))
        return self


# The keys that parameters and tables share.
class Figure(Cited):
    authority: Authority | None = None
    """Who sets it, where it is a rule's limit. Unless stated, that follows from its sources."""


# A single number or switch that any formula may read, under `parameters`.
class Parameter(Figure):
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
    def _give_a_switch_its_range(cls, stated: object) -> object:
        if isinstance(stated, dict) and yes_or_no(stated.get("value")) is not None:
            return {"range": (0, 1)} | stated
        return stated

    @property
    def bounds(self) -> tuple[float, float]:
        """The least and the greatest value with which a design may replace it."""
        if self.range:
            ends = self.range
        elif self.value == 0:
            ends = (0.0, 1.0)
        else:
            ends = (self.value / 2, self.value * 2)
        return min(ends), max(ends)


# Figures that formulas read by one to four keys, under `tables`.
class FigureTable(Figure):
    by: tuple[Reading, ...] = Field(("exact",), min_length=1, max_length=4)
    columns: tuple[str, ...] = ()
    rows: dict[str, Any]
    symbol: str | None = None
    symbols: dict[str, str] = {}
    """A symbol for each column, where each holds a different figure."""
    unit: str | None = None

    @cached_property
    def grid(self) -> Grid:
        """The rows as an array that can be looked up."""
        return build_grid(self.by, self.columns, self.rows)

    @model_validator(mode="after")
    def _require_well_formed_rows(self) -> Self:
        _ = self.grid  # Building it raises if they are not.
        return self


# A named step of the calculation for one subject, under `quantities`.
class Quantity(Cited):
    formula: Formula | None = None
    default: Formula | None = None
    """For a quantity that the design gives: its value where the design does not."""
    symbol: str | None = None
    unit: str | None = None
    neutral: Flag = False
    """It is a factor that printed formulas leave out where it is 1."""
    part: Wording | None = None
    """Its name as a row, in the table of the parts of a sum."""
    headline: Flag = False
    """A short explanation gives its value, however deep it lies."""
    plausible: Plausible | None = None


class SiteField(Cited):
    """A fact that a design gives under `site`: one of `choices`, yes or no, or a number."""

    title: Wording
    choices: Annotated[dict[Name, Wording], BeforeValidator(_labelled_by_themselves)] = {}
    """Each word, and what a form calls it."""
    flag: Flag = False
    range: tuple[Number, Number] | None = None
    symbol: str | None = None
    unit: str | None = None
    key: Identifier | None = None
    """The key under which a design gives it, if that is not its name."""
    required: Flag = False
    default: str | bool | None = None
    plausible: Plausible | None = None

    @property
    def kind(self) -> Kind:
        """The kind of value that it takes."""
        if self.choices:
            return "word"
        return "flag" if self.flag else "number"

    def read(self, written: object) -> str | float | None:
        """What a design wrote, as formulas will see it. Raises CauseError."""
        if written is None:
            return None
        if self.kind == "number":
            least, most = sorted(self.range or (-1e15, 1e15))
            return Within(least, most, cast(Unit, self.unit or ""))(written)
        if self.flag:
            condition = _as_condition(written)
            if condition in ("true", "false"):
                return float(condition == "true")
        for word, label in self.choices.items():
            if fold(str(written)) in (fold(word), fold(label.es), fold(label.en)):
                return word
        choices = ", ".join(self.choices or ("true", "false"))
        raise CauseError(Message("pack.not_a_choice", value=quote(written), choices=choices))

    @model_validator(mode="after")
    def _require_one_kind_and_a_fitting_default(self) -> Self:
        kinds_stated = [key for key in (self.choices, self.flag, self.range) if key]
        if len(kinds_stated) > 1:
            raise CauseError(Message("pack.site_field_of_two_kinds"))
        if self.required and self.default is not None:
            raise CauseError(Message("pack.required_with_default"))
        self.read(self.default)
        return self


# The weather in which sags and tensions are found, under `states`.
class WeatherState(Cited):
    temperature_c: Formula | None = None
    wind_share: Formula | None = None
    """A share of the maximum wind's pressure, on wires and structures."""
    wind_dan_m2: Formula | None = None
    """A pressure on the wires, for their sag and tension only."""
    ice_mm: Formula | None = None
    constant_dan_per_m: Formula | None = None
    initial: Formula | None = None


# How the wires break in a hypothesis.
class Breakage(Model):
    two_at: Formula | None = None
    """The stops where any two wires may also break at once."""
    others: Literal["loaded", "unloaded"] = "loaded"
    at_terminal: Literal["lets_go", "pulls"] = "lets_go"
    weight_share: Formula = "1"


# A combination of loads that structures must bear, under `hypotheses`.
class Hypothesis(Cited):
    reported_as: Identifier | None = None
    on_request: Flag = False
    """Only the rules that name it take it."""
    abnormal: Flag = False
    """It is an accident, such as a broken wire, and not a load of ordinary service."""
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
    unbalance_keeps_angle: Flag = False
    """In an unbalance each wire still pulls on both sides, so an angle keeps its pull across."""
    factors: dict[Literal[FACTORS], Formula] = {}  # type: ignore[valid-type]

    @property
    def own_weather(self) -> bool:
        """Whether it is the intact line in a weather state that the pack has added, such as ice.

        A rule that takes `normal` takes such a hypothesis too. Formulas read this by its name.
        """
        if self.on_request or self.abnormal or self.breakage or self.unbalance:
            return False
        built_in = (*STATES, "none")
        return self.state not in built_in or self.wind not in built_in


# A check that runs over each row of one subject and gives verdicts, under `rules`.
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
    doubt: Flag = False
    """It doubts the norm or an assumption, so its warnings are said once for the whole project."""
    authority: Authority | None = None
    limit_from: dict[Identifier, Formula] = {}
    """Parameters and tables that may set its limit, each with the condition under which it does.

    A verdict then has that figure's authority and clauses. Of two that hold, the later wins.
    """

    @property
    def advisory(self) -> bool:
        """Whether it can never stop a design."""
        return self.advisory_when == "true"


# A clause of the norm that the pack leaves out, under `not_checked`.
class NotChecked(Model):
    title: Wording
    cite: dict[Id, Clauses] = Field(min_length=1)
    reason: Wording


# A cause that verdicts are grouped by, and the sentence that reports it, under `findings`.
class Cause(Model):
    title: Wording
    """Its name where it is found on many elements."""
    says: Wording
    """What is wrong, to follow «F4: ». A {slot} is one of VERDICT_SLOTS, or a formula."""
    mend: Wording | None = None
    rules: tuple[Id, ...] = ()
    """The rules whose verdicts raise it. The worst verdict gives the figures."""
    part_of: Annotated[tuple[Identifier, ...], ONE_OR_MORE] = ()
    """Causes that say the same. It silently joins the first of them found on its element."""
    explains: tuple[Identifier, ...] = ()
    """Causes that it takes in on the same element. The slot {effects} tells the first of them."""
    each: Identifier = "structure"
    """What its formulas are about: the rules' own subject, or their element."""
    when: Formula | None = None
    only_abnormal: Flag = False
    """It takes in a cause only where no normal hypothesis raised that one."""

    @model_validator(mode="after")
    def _require_parsable_slots(self) -> Self:
        for _, formula in self.formulas():
            parse(formula)
        return self

    def formulas(self) -> Iterator[tuple[str, str]]:
        """The formulas in its slots, each after the key that holds it."""
        for key, sentence in (("says", self.says), ("mend", self.mend)):
            if sentence is not None:
                for formula in slot_formulas([sentence.es, sentence.en]):
                    yield key, formula


# Something that a design may yet answer, under `questions`. A verdict that is over its limit and
# rests on it is missing data, and not a failure.
class Question(Model):
    title: Wording
    """What is asked for."""
    each: Identifier
    when: Formula
    """The rows of `each` on which it is open."""
    about: Annotated[tuple[Name, ...], ONE_OR_MORE, Field(min_length=1)]
    """The names of `each` that the answer could change: quantities, links, or both, with dots."""
    rules: Annotated[tuple[Name, ...], ONE_OR_MORE] = ("*",)
    """The rules that the answer could mend. A `*` stands for any text, as in `guy.*`."""
    missing: Name
    """The field that its verdicts lack, such as `structures.guys.rod_m`."""
    says: Wording
    """What was assumed, to follow «F4: ». The slot {text} quotes the text that was not read."""
    asks: Wording

    def concerns(self, rule_id: str) -> bool:
        """Whether the answer could mend a verdict of this rule."""
        return any(fnmatchcase(rule_id, pattern) for pattern in self.rules)


def slot_formulas(translations: Iterable[str]) -> Iterator[str]:
    """The formulas in the slots of a finding's sentence. A slot that is repeated counts once."""
    seen = set(VERDICT_SLOTS)
    for sentence in translations:
        for slot in SLOT_PATTERN.findall(sentence):
            if slot not in seen:
                seen.add(slot)
                yield slot.removesuffix(SCALED_SUFFIX)

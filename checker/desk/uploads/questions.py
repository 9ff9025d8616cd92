"""What the draft's page asks, and which of it a file still needs."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import reduce
from math import isnan
from statistics import median
from typing import Any, NamedTuple

from checker.catalog.kinds import Kind
from checker.common.document import child
from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.design.writing import inline_yaml
from checker.desk.labels import CHOICES
from checker.desk.uploads.preview import Preview, listed_in
from checker.packs.pack import Pack
from checker.packs.site_fields import site_fields
from checker.readers.tables.fields import field_named

_WIND_KEYS = ("wind_region", "wind_speed_ms", "wind_pressure_pa")
_FLAGS = {"true": Message("desk.draft.flag_true"), "false": Message("desk.draft.flag_false")}


class Question(NamedTuple):
    key: str
    """Its path in the defaults."""
    label: Text
    unit: str = ""
    choices: Mapping[str, Text] = {}
    kind: Kind | None = None
    """For a name from the catalog."""
    is_lacking: Callable[[Preview], bool] = lambda seen: False


@dataclass(frozen=True)
class Blank:
    question: Question
    value: str
    is_fixed: bool
    """The design itself says it, or the defaults say more than one box can hold."""
    is_needed: bool
    hint: Text | None


def _named(*choices: str) -> dict[str, Text]:
    return {choice: CHOICES.get(choice, verbatim(choice)) for choice in choices}


def _at(tree: Any, key: str) -> Any:
    return reduce(child, key.split("."), tree)


def _lacks_in_site(*keys: str) -> Callable[[Preview], bool]:
    return lambda seen: all(_at(seen.tree, f"site.{key}") is None for key in keys)


def _lacks_in_a_route(key: str, of_a_stop: str = "") -> Callable[[Preview], bool]:
    """A route may leave to its stops what it does not say."""

    def lacks(route: Any) -> bool:
        stops = listed_in(route, "stops")
        return not (child(route, key) or any(child(s, key) or child(s, of_a_stop) for s in stops))

    return lambda seen: any(map(lacks, listed_in(seen.tree, "routes")))


def _lacks_a_voltage(seen: Preview) -> bool:
    """An operator's assembly code may give it."""
    if seen.project is None:
        return _lacks_in_a_route("voltage_kv")(seen)
    return any(map(isnan, seen.project.network.values("route", "voltage_kv")))


def _lacks_a_pole(seen: Preview) -> bool:
    return not all(child(structure, "pole") for structure in listed_in(seen.tree, "structures"))


def _of_a_guy(key: str, unit: str = "", kind: Kind | None = None) -> Question:
    """A guy with no direction of its own may leave everything to be assumed."""

    def is_lacking(seen: Preview) -> bool:
        guys = (guy for s in listed_in(seen.tree, "structures") for guy in listed_in(s, "guys"))
        return any(child(g, key) is None and child(g, "azimuth_deg") is not None for g in guys)

    return Question(f"guy.{key}", field_named(f"guy.{key}").label, unit, {}, kind, is_lacking)


def _is_asked_for(key: str) -> Callable[[Preview], bool]:
    """A reader's refusal names the key of the defaults that would settle it."""
    return lambda seen: any(f"«{key}" in problem.cause.en for problem in seen.problems)


def _site(key: str, unit: str = "", *choices: str, needs: Iterable[str] | None = None) -> Question:
    field = field_named(f"design.site.{key}")
    needs = tuple([key] if needs is None else needs)
    question = Question(f"site.{key}", field.label, unit, _named(*choices or field.choices))
    return question._replace(is_lacking=_lacks_in_site(*needs)) if needs else question


_QUESTIONS = {
    "site": (
        _site("altitude_m", "m"),
        _site("area"),
        _site("wind_region", "NSR-10", "1", "2", "3", "4", "5", needs=_WIND_KEYS),
        _site("wind_speed_ms", "m/s", needs=()),
        Question(
            "site.soil",
            Message("desk.draft.soil"),
            choices=_named("soft", "medium", "hard")
            | {"very_hard": Message("desk.draft.very_hard")},
            is_lacking=_lacks_in_site("soil"),
        ),
        *(
            _site(f"temperature_c.{key}", "°C")
            for key in ("minimum", "coincident", "mean", "conductor_max")
        ),
        _site("exposure", "ASCE 74", needs=()),
        _site("terrain", needs=()),
        Question("name", field_named("design.name").label),
    ),
    "route": (
        Question(
            "route.voltage_kv",
            Message("desk.draft.voltage"),
            "kV",
            is_lacking=_lacks_a_voltage,
        ),
        Question(
            "route.conductor",
            Message("desk.draft.conductor"),
            kind="conductors",
            is_lacking=_lacks_in_a_route("conductor"),
        ),
        Question(
            "route.assembly",
            Message("desk.draft.assembly"),
            kind="assemblies",
            is_lacking=_lacks_in_a_route("assembly"),
        ),
        Question(
            "route.stringing.daily_percent",
            Message("desk.draft.daily_tension"),
            "%",
            is_lacking=_lacks_in_a_route("stringing", "tensions_dan"),
        ),
        Question(
            "structure.pole", Message("desk.draft.pole"), kind="poles", is_lacking=_lacks_a_pole
        ),
    ),
    "guy": (
        _of_a_guy("cable", kind="conductors"),
        _of_a_guy("below_top_m", "m"),
        _of_a_guy("angle_deg", "°"),
        Question("guy.rod_m", field_named("guy.rod_m").label, "m"),
    ),
    "reading": tuple(
        Question(key, label, unit, _named(*choices), is_lacking=_is_asked_for(key))
        for key, label, unit, choices in (
            ("decimal", Message("desk.draft.decimal_mark"), "", ("point", "comma")),
            ("crs", field_named("design.crs").label, "EPSG", ()),
            ("x_axis", Message("desk.draft.x_points"), "", ("east", "north")),
        )
    ),
}


def questions(packs: Iterable[Pack], chosen: Iterable[str] = ()) -> dict[str, list[Question]]:
    """By group. The site's include what the chosen packs declare; `others` has the other packs'."""
    packs, ids = list(packs), set(chosen)
    own = site_fields(pack for pack in packs if pack.id in ids)
    groups = {group: list(asked) for group, asked in _QUESTIONS.items()} | {"others": []}
    for key, field in (site_fields(packs) | own).items():
        choices = _FLAGS if field.flag else field.choices
        question = Question(f"site.{key}", field.title, field.unit or "", choices)
        if key in own and field.required:
            question = question._replace(is_lacking=_lacks_in_site(key))
        groups["site" if key in own else "others"].append(question)
    return groups


def blank(question: Question, given: Any, seen: Preview) -> Blank:
    lent, own = _at(given, question.key), _at(seen.tree, question.key)
    is_own = own is not None and own != lent and question.key.startswith("site.")
    value = own if is_own else lent
    if isinstance(value, dict | list):
        return Blank(question, inline_yaml(value), True, False, None)
    is_needed = value is None and question.is_lacking(seen)
    hint = (
        _suggested_altitude(seen.tree) if is_needed and question.key == "site.altitude_m" else None
    )
    return Blank(question, "" if value is None else str(value), is_own, is_needed, hint)


def _suggested_altitude(tree: Any) -> Text | None:
    levels = (child(structure, "ground_m") for structure in listed_in(tree, "structures"))
    known = [level for level in levels if isinstance(level, float)]
    return Message("desk.draft.suggested", m=median(known)) if known else None

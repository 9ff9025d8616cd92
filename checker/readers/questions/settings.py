"""The questions about the site, and about the values that a file may leave to the defaults.

To ask another, add it to one of the lists below. The site's fields that packs declare are asked
without being listed here.
"""

from collections.abc import Sequence
from dataclasses import replace
from math import isnan
from statistics import median
from typing import Any

from checker.catalog.catalog import Catalog
from checker.common.document import child, list_under, node_at
from checker.common.language import Text, verbatim
from checker.common.message_parts import messages_in
from checker.common.messages import Message
from checker.packs.pack import Pack
from checker.packs.schema import SiteField
from checker.packs.site_fields import site_fields
from checker.packs.site_keys import site_keys_used
from checker.readers.questions.assumed_parts import guy_questions, guy_settings
from checker.readers.questions.preview import Preview
from checker.readers.questions.question import FLAG_CHOICES, Question, Topic
from checker.readers.tables.fields import field_named

_WIND_KEYS = ("wind_region", "wind_speed_ms", "wind_pressure_pa")
_OPTIONAL_SITE_KEYS = ("exposure", "terrain")

# The refusals that a key of the defaults would settle, and that key.
_SETTLED_BY = {
    Message("spreadsheet.or_declare_decimal").key: "decimal",
    Message("coordinates.look_like_degrees").key: "crs",
    Message("coordinates.mixed_systems").key: "crs",
    Message("coordinates.ambiguous_axis").key: "x_axis",
    Message("geometry.profile_as_plan").key: "x_axis",
}


def setting_questions(
    preview: Preview, packs: Sequence[Pack], other_packs: Sequence[Pack] = ()
) -> list[Question]:
    """Every setting, marked as needed if the file lacks it and one of `packs` uses it."""
    questions = _site_questions(preview, packs, other_packs)
    questions.append(Question(Topic.SITE, ("name",), field_named("design.name").label))
    for question in _route_questions():
        questions.append(replace(question, is_needed=_lacks_route_value(question.key, preview)))
    questions += guy_questions(preview)
    questions.append(_tap_question())
    questions.append(_equipment_question())
    asked_by_refusals = _keys_that_refusals_ask_for(preview)
    for question in _number_questions():
        questions.append(replace(question, is_needed=question.key[0] in asked_by_refusals))
    return questions


def setting_keys(packs: Sequence[Pack], catalog: Catalog) -> list[str]:
    """The dotted key of every setting that may be asked, when the library has these packs."""
    questions = [*_format_site_questions(catalog), *_route_questions()]
    questions += [*guy_settings(), _tap_question(), _equipment_question(), *_number_questions()]
    keys = [question.dotted_key for question in questions]
    return [*keys, "name", "boundary_poles", *(f"site.{key}" for key in site_fields(packs))]


# The site.


def _site_questions(
    preview: Preview, packs: Sequence[Pack], other_packs: Sequence[Pack]
) -> list[Question]:
    site = child(preview.tree, "site") or child(preview.answers, "site")
    used = site_keys_used(packs)
    questions = []
    for question in _format_site_questions(preview.catalog):
        key = ".".join(question.key[1:])
        is_a_used_speed = key == "wind_speed_ms" and "wind_region" in used
        if key in _OPTIONAL_SITE_KEYS or is_a_used_speed:
            questions.append(question)
        elif key in used:
            is_needed = _site_lacks(site, question.key[1:])
            questions.append(_with_guess(replace(question, is_needed=is_needed), preview))
        else:
            questions.append(replace(question, topic=Topic.OTHER_PACKS))

    chosen_fields = site_fields(packs)
    for key, declared in (site_fields(other_packs) | chosen_fields).items():
        question = _declared_question(key, declared)
        if key in chosen_fields:
            is_needed = declared.required and child(site, key) is None
            questions.append(replace(question, topic=Topic.SITE, is_needed=is_needed))
        else:
            questions.append(question)
    return questions


def _site_lacks(site: Any, path: tuple[str, ...]) -> bool:
    if path == ("wind_region",):
        return all(child(site, key) is None for key in _WIND_KEYS)
    return node_at(site, path) is None


def _with_guess(question: Question, preview: Preview) -> Question:
    """Only the altitude has a guess, which is the median of the file's ground levels."""
    if question.key != ("site", "altitude_m"):
        return question
    levels_m = []
    for structure in list_under(preview.tree, "structures"):
        level_m = child(structure, "ground_m")
        if isinstance(level_m, float):
            levels_m.append(level_m)
    if not levels_m:
        return question
    guess = f"{round(median(levels_m), -1):.0f}"
    return replace(question, guess=guess, detail=Message("questions.altitude_suggested"))


def _declared_question(key: str, declared: SiteField) -> Question:
    choices = FLAG_CHOICES if declared.flag else declared.choices
    return Question(
        Topic.OTHER_PACKS,
        ("site", key),
        declared.title,
        declared.title,
        choices=choices,
        unit=declared.unit or "",
    )


def _format_site_questions(catalog: Catalog) -> list[Question]:
    """The fields of the site that the design format itself knows, in the order of the form."""
    regions: dict[str, Text] = {}
    for number, region in catalog.wind_regions.items():
        speeds = f"{region.speed_ms:g} m/s, {region.speed_kmh:g} km/h"
        regions[str(number)] = verbatim(f"{number} ({speeds})")
    wind = _site_question("wind_region", Message("questions.wind_region"), "NSR-10")
    soil = Question(
        Topic.SITE,
        ("site", "soil"),
        Message("questions.soil_label"),
        Message("questions.soil"),
        choices=choices_of("design.site.soil.layers"),
    )
    return [
        _site_question("altitude_m", Message("questions.altitude"), "m"),
        _site_question("area", Message("questions.area")),
        replace(wind, choices=regions),
        _site_question("wind_speed_ms", unit="m/s"),
        _site_question("wind_pressure_pa", Message("questions.wind_pressure"), "Pa"),
        soil,
        _site_question("temperature_c.minimum", Message("questions.minimum_temperature"), "°C"),
        _site_question("temperature_c.coincident", Message("questions.wind_temperature"), "°C"),
        _site_question("temperature_c.mean", Message("questions.mean_temperature"), "°C"),
        _site_question("temperature_c.conductor_max", Message("questions.hot_temperature"), "°C"),
        _site_question("exposure", unit="ASCE 74"),
        _site_question("terrain"),
    ]


def _site_question(key: str, detail: Text | None = None, unit: str = "") -> Question:
    """A question that takes its label and its choices from the design's own field."""
    name = f"design.site.{key}"
    path = ("site", *key.split("."))
    label = field_named(name).label
    return Question(Topic.SITE, path, label, detail, choices=choices_of(name), unit=unit)


def choices_of(field_name: str) -> dict[str, Text]:
    """The words that a field takes, each with its name in both languages."""
    choices = {}
    for choice, in_spanish in field_named(field_name).spanish_choices.items():
        choices[choice] = Text(in_spanish, choice.replace("_", " "))
    return choices


# The routes and their poles.


def _route_questions() -> list[Question]:
    def question(key: str, label: Text, detail: Text, **more: Any) -> Question:
        return Question(Topic.ROUTE, tuple(key.split(".")), label, detail, **more)

    return [
        question(
            "route.voltage_kv",
            Message("questions.voltage_label"),
            Message("questions.voltage"),
            unit="kV",
        ),
        question(
            "route.conductor",
            Message("questions.conductor_label"),
            Message("questions.conductor"),
            kind="conductors",
        ),
        question(
            "route.assembly",
            Message("questions.assembly_label"),
            Message("questions.assembly"),
            kind="assemblies",
        ),
        question(
            "route.stringing.daily_percent",
            Message("questions.daily_tension_label"),
            Message("questions.daily_tension"),
            unit="%",
        ),
        question(
            "structure.pole",
            Message("questions.pole_label"),
            Message("questions.pole"),
            kind="poles",
        ),
    ]


def _tap_question() -> Question:
    label = Message("questions.tap_label")
    return Question(Topic.ROUTE, ("tap_lowered_m",), label, Message("questions.tap"), unit="m")


def _lacks_route_value(path: tuple[str, ...], preview: Preview) -> bool:
    section, key = path[:2]
    if preview.tree is None:
        return node_at(preview.answers, (section, key)) is None and not _has_column(key, preview)
    if section == "structure":
        return not all(child(each, key) for each in list_under(preview.tree, "structures"))
    routes = list_under(preview.tree, "routes")
    if key == "stringing":
        return not all(_gives(route, key) or _gives(route, "tensions_dan") for route in routes)
    lacking = [not _gives(route, key) for route in routes]
    if key == "voltage_kv" and preview.project is not None:
        # An assembly's code may give the voltage, and only the network knows if it did.
        voltages_kv = preview.project.network.values("route", "voltage_kv")
        return any(lacks and isnan(kv) for lacks, kv in zip(lacking, voltages_kv, strict=False))
    return any(lacking)


def _gives(route: Any, key: str) -> bool:
    """A route may leave a value to its stops. A doubt about it is a question of its own."""
    if child(route, key) or node_at(route, ("doubts", key)):
        return True
    at_stops = [child(stop, key) for stop in list_under(route, "stops")]
    return all(at_stops) if key == "assembly" else any(at_stops)


def _has_column(key: str, preview: Preview) -> bool:
    """Whether a file that could not be read to its end seems to give a value by itself."""
    return any(key in (column.field or "").split(".") for column in preview.plan.columns)


# The equipment, and how numbers and coordinates are written.


def _equipment_question() -> Question:
    label = Message("questions.equipment_height_label")
    return Question(Topic.GUYS, ("equipment", "below_top_m"), label, unit="m")


def _number_questions() -> list[Question]:
    decimal = Message("questions.decimal_mark")
    marks = {"point": Message("questions.point"), "comma": Message("questions.comma")}
    x_axis = Message("questions.x_axis")
    axes = {"east": Message("questions.east"), "north": Message("questions.north")}
    crs = field_named("design.crs").label
    return [
        Question(Topic.NUMBERS, ("decimal",), decimal, decimal, choices=marks),
        Question(Topic.NUMBERS, ("crs",), crs, Message("questions.crs"), unit="EPSG"),
        Question(Topic.NUMBERS, ("x_axis",), x_axis, x_axis, choices=axes),
    ]


def _keys_that_refusals_ask_for(preview: Preview) -> set[str]:
    keys = set()
    for problem in preview.problems:
        for message in messages_in(problem.cause):
            if message.key in _SETTLED_BY:
                keys.add(_SETTLED_BY[message.key])
    return keys

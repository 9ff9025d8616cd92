"""The questions on a draft's form, and which of them a file still needs answered.

Each question fills one key of the defaults. To ask another, add it to one of the lists at the end
of this module. The site's fields that packs declare are asked without being listed here.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from math import isnan
from statistics import median
from typing import Any

from checker.catalog.kinds import Kind
from checker.common.document import child
from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.design.writing import inline_yaml
from checker.desk.labels import CHOICES
from checker.desk.uploads.answers import DefaultsTree
from checker.desk.uploads.known_problems import would_settle
from checker.desk.uploads.preview import Preview, list_under
from checker.packs.pack import Pack
from checker.packs.schema import SiteField
from checker.packs.site_fields import site_fields
from checker.readers.tables.fields import field_named

_FLAG_CHOICES = {"true": Message("desk.draft.flag_yes"), "false": Message("desk.draft.flag_no")}


@dataclass(frozen=True)
class Question:
    """One thing that the form may ask."""

    key: str
    """Its path in the defaults, such as `site.altitude_m`."""
    label: Text
    unit: str = ""
    choices: Mapping[str, Text] = field(default_factory=dict)
    kind: Kind | None = None
    """The part of the catalog whose names are offered, if the answer is such a name."""
    is_lacking: Callable[[Preview], bool] | None = None
    """It tells whether a file needs the answer. A question without it is always optional."""


@dataclass(frozen=True)
class AnswerBox:
    """A question as the form shows it for one file."""

    question: Question
    value: str
    is_fixed: bool = False
    """The design itself says it, or the defaults say more than one box can hold."""
    is_needed: bool = False
    hint: Text | None = None


@dataclass(frozen=True)
class QuestionGroup:
    """The boxes that stand together under one title."""

    title: Text
    boxes: list[AnswerBox]
    advice: Text | None = None

    @property
    def is_needed(self) -> bool:
        """Whether the file needs any of these answers. If so, the group is shown unfolded."""
        return any(box.is_needed for box in self.boxes)


def question_keys(packs: Sequence[Pack]) -> list[str]:
    """The key of every question that a form may ask, when the library has these packs."""
    questions = [*_SITE_QUESTIONS, *_ROUTE_QUESTIONS, *_GUY_QUESTIONS, *_READING_QUESTIONS]
    keys = [question.key for question in questions]
    return keys + [f"site.{key}" for key in site_fields(packs)]


def question_groups(
    packs: Sequence[Pack], chosen_ids: Sequence[str], defaults: DefaultsTree, preview: Preview
) -> list[QuestionGroup]:
    """The form's questions for one file, each with its answer so far."""

    def boxes(questions: Iterable[Question]) -> list[AnswerBox]:
        return [_answer_box(question, defaults, preview) for question in questions]

    of_chosen_packs, of_other_packs = _pack_questions(packs, chosen_ids)
    site_boxes = boxes([*_SITE_QUESTIONS, *of_chosen_packs])
    only_a_default = Message("desk.draft.default_advice")
    return [
        QuestionGroup(Message("desk.draft.site"), site_boxes, Message("desk.draft.site_advice")),
        QuestionGroup(Message("desk.draft.route"), boxes(_ROUTE_QUESTIONS), only_a_default),
        QuestionGroup(Message("desk.draft.guys"), boxes(_GUY_QUESTIONS), only_a_default),
        QuestionGroup(Message("desk.draft.numbers_and_coordinates"), boxes(_READING_QUESTIONS)),
        QuestionGroup(Message("desk.draft.site_for_other_packs"), boxes(of_other_packs)),
    ]


def _pack_questions(
    packs: Sequence[Pack], chosen_ids: Sequence[str]
) -> tuple[list[Question], list[Question]]:
    """The site's fields that the chosen packs declare, and those that only other packs do."""
    chosen_fields = site_fields(pack for pack in packs if pack.id in chosen_ids)
    of_chosen_packs = []
    of_other_packs = []
    for key, declared in (site_fields(packs) | chosen_fields).items():
        if key in chosen_fields:
            of_chosen_packs.append(_pack_question(key, declared, is_required=declared.required))
        else:
            of_other_packs.append(_pack_question(key, declared, is_required=False))
    return of_chosen_packs, of_other_packs


def _pack_question(key: str, declared: SiteField, *, is_required: bool) -> Question:
    choices = _FLAG_CHOICES if declared.flag else declared.choices
    is_lacking = partial(_site_lacks, key) if is_required else None
    return Question(
        f"site.{key}", declared.title, declared.unit or "", choices, is_lacking=is_lacking
    )


def _answer_box(question: Question, defaults: DefaultsTree, preview: Preview) -> AnswerBox:
    value = _value_at(defaults, question.key)
    in_design = _value_at(preview.tree, question.key)
    # The design's tree has the defaults in it. Where it differs from them, the file itself speaks.
    is_from_file = question.key.startswith("site.") and in_design not in (None, value)
    if is_from_file:
        value = in_design
    if isinstance(value, dict | list):
        return AnswerBox(question, inline_yaml(value), is_fixed=True)
    if value is not None:
        return AnswerBox(question, str(value), is_fixed=is_from_file)
    if question.is_lacking and question.is_lacking(preview):
        return AnswerBox(question, "", is_needed=True, hint=_hint_for(question, preview))
    return AnswerBox(question, "")


def _hint_for(question: Question, preview: Preview) -> Text | None:
    """Only the altitude has a hint, which is the median of the file's ground levels."""
    if question.key != "site.altitude_m":
        return None
    levels_m = []
    for structure in list_under(preview.tree, "structures"):
        level_m = child(structure, "ground_m")
        if isinstance(level_m, float):
            levels_m.append(level_m)
    if not levels_m:
        return None
    return Message("desk.draft.suggested_altitude", m=median(levels_m))


def _value_at(tree: Any, dotted_key: str) -> Any:
    for key in dotted_key.split("."):
        tree = child(tree, key)
    return tree


# What a file may lack.


def _site_lacks(key: str, preview: Preview) -> bool:
    return _value_at(preview.tree, f"site.{key}") is None


def _lacks_wind(preview: Preview) -> bool:
    ways_to_give_it = ("wind_region", "wind_speed_ms", "wind_pressure_pa")
    return all(_site_lacks(key, preview) for key in ways_to_give_it)


def _a_route_lacks(key: str, preview: Preview) -> bool:
    return not all(_route_gives(route, key) for route in list_under(preview.tree, "routes"))


def _route_gives(route: Any, key: str) -> bool:
    """A route may leave to its stops what it does not say itself."""
    return bool(child(route, key)) or _a_stop_gives(route, key)


def _a_stop_gives(route: Any, key: str) -> bool:
    return any(child(stop, key) for stop in list_under(route, "stops"))


def _lacks_tension(preview: Preview) -> bool:
    for route in list_under(preview.tree, "routes"):
        if not _route_gives(route, "stringing") and not _a_stop_gives(route, "tensions_dan"):
            return True
    return False


def _lacks_voltage(preview: Preview) -> bool:
    """The network is asked if there is one, since an assembly's code may give the voltage."""
    if preview.project is None:
        return _a_route_lacks("voltage_kv", preview)
    return any(map(isnan, preview.project.network.values("route", "voltage_kv")))


def _lacks_pole(preview: Preview) -> bool:
    return not all(child(structure, "pole") for structure in list_under(preview.tree, "structures"))


def _a_guy_lacks(key: str, preview: Preview) -> bool:
    """A guy with no direction of its own may leave everything to be assumed."""
    for structure in list_under(preview.tree, "structures"):
        for guy in list_under(structure, "guys"):
            if child(guy, "azimuth_deg") is not None and child(guy, key) is None:
                return True
    return False


def _a_problem_asks_for(key: str, preview: Preview) -> bool:
    return would_settle(key, preview.problems)


# The questions, in the order of the form.


def _labelled(*choices: str) -> dict[str, Text]:
    return {choice: CHOICES.get(choice, verbatim(choice)) for choice in choices}


def _site_question(key: str, unit: str = "", *, is_optional: bool = False) -> Question:
    """A question that takes its label and its choices from the design's own field."""
    table_field = field_named(f"design.site.{key}")
    choices = _labelled(*table_field.choices)
    is_lacking = None if is_optional else partial(_site_lacks, key)
    return Question(f"site.{key}", table_field.label, unit, choices, is_lacking=is_lacking)


def _guy_question(key: str, unit: str = "", kind: Kind | None = None) -> Question:
    label = field_named(f"guy.{key}").label
    return Question(f"guy.{key}", label, unit, kind=kind, is_lacking=partial(_a_guy_lacks, key))


_SITE_QUESTIONS = (
    _site_question("altitude_m", "m"),
    _site_question("area"),
    Question(
        "site.wind_region",
        field_named("design.site.wind_region").label,
        "NSR-10",
        _labelled("1", "2", "3", "4", "5"),
        is_lacking=_lacks_wind,
    ),
    _site_question("wind_speed_ms", "m/s", is_optional=True),
    Question(
        "site.soil",
        Message("desk.draft.soil"),
        choices=_labelled("soft", "medium", "hard")
        | {"very_hard": Message("desk.draft.very_hard")},
        is_lacking=partial(_site_lacks, "soil"),
    ),
    _site_question("temperature_c.minimum", "°C"),
    _site_question("temperature_c.coincident", "°C"),
    _site_question("temperature_c.mean", "°C"),
    _site_question("temperature_c.conductor_max", "°C"),
    _site_question("exposure", "ASCE 74", is_optional=True),
    _site_question("terrain", is_optional=True),
    Question("name", field_named("design.name").label),
)

_ROUTE_QUESTIONS = (
    Question("route.voltage_kv", Message("desk.draft.voltage"), "kV", is_lacking=_lacks_voltage),
    Question(
        "route.conductor",
        Message("desk.draft.conductor"),
        kind="conductors",
        is_lacking=partial(_a_route_lacks, "conductor"),
    ),
    Question(
        "route.assembly",
        Message("desk.draft.assembly"),
        kind="assemblies",
        is_lacking=partial(_a_route_lacks, "assembly"),
    ),
    Question(
        "route.stringing.daily_percent",
        Message("desk.draft.daily_tension"),
        "%",
        is_lacking=_lacks_tension,
    ),
    Question("structure.pole", Message("desk.draft.pole"), kind="poles", is_lacking=_lacks_pole),
)

_GUY_QUESTIONS = (
    _guy_question("cable", kind="conductors"),
    _guy_question("below_top_m", "m"),
    _guy_question("angle_deg", "°"),
    Question("guy.rod_m", field_named("guy.rod_m").label, "m"),
)

_READING_QUESTIONS = (
    Question(
        "decimal",
        Message("desk.draft.decimal_mark"),
        choices=_labelled("point", "comma"),
        is_lacking=partial(_a_problem_asks_for, "decimal"),
    ),
    Question(
        "crs",
        field_named("design.crs").label,
        "EPSG",
        is_lacking=partial(_a_problem_asks_for, "crs"),
    ),
    Question(
        "x_axis",
        Message("desk.draft.x_axis"),
        choices=_labelled("east", "north"),
        is_lacking=partial(_a_problem_asks_for, "x_axis"),
    ),
)

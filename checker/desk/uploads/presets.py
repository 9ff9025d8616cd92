"""Presets: a draft's answers, saved under a name for the next file with the same headers.

A preset holds a site, aliases, and what each column or layer is. The pages call it "saved
settings". Reviewers share theirs, and anyone else's are their own.
"""

import hashlib
import json
from collections.abc import Collection
from dataclasses import replace

from sqlalchemy import ColumnElement, delete, func, or_, select

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.common.source_file import SourceFile
from checker.desk.uploads.answers import defaults_file
from checker.desk.uploads.preview import UploadedFile
from checker.readers.column_plan import ReadingPlan
from checker.readers.defaults import Defaults
from checker.readers.maps.layers import LOOSE_POINTS
from checker.readers.maps.settings import INFERRED_SPANS, NEAR_MISSES
from checker.readers.questions.preview import DefaultsTree
from checker.readers.questions.unread_parts import LAYER_SWITCHES
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.refusals import ConflictError, NotFoundError
from checker.service.store.database import now
from checker.service.store.tables import Preset, new_id

LONGEST_NAME = 80
_MOST_PRESETS = 200
_MOST_TRIED = 5
"""How many presets are tried on a file whose headers are unknown. Each try opens it again."""

# The keys of the defaults that describe how one kind of file is laid out.
_LAYOUT_KEYS = (
    "columns",
    "values",
    "layers",
    "sheets",
    "decimal",
    "crs",
    "x_axis",
    "reported_state",
)

# What these say of one map's stray points and lines must be asked again of the next.
_OF_ONE_MAP = (LOOSE_POINTS, NEAR_MISSES, INFERRED_SPANS)


def list_presets(service: Service, caller: Caller) -> list[Preset]:
    """The presets that the caller may use, the newest first."""
    newest_first = select(Preset).where(_offered_to(caller)).order_by(Preset.saved_at.desc())
    with service.store.reading() as session:
        return list(session.scalars(newest_first))


def find_preset(service: Service, caller: Caller, preset_id: str) -> Preset:
    """One of the caller's presets. It raises NotFoundError for any other id."""
    for preset in list_presets(service, caller):
        if preset.id == preset_id:
            return preset
    raise NotFoundError.because(Message("desk.draft.preset_not_found"))


def save_preset(
    service: Service, caller: Caller, name: str, design: SourceFile, answers: DefaultsTree
) -> None:
    """Saves the answers that were given for a design, in place of any preset of the same name."""
    if not 0 < len(name) <= LONGEST_NAME:
        raise InputError.at(Place(), Message("desk.draft.bad_preset_name", n=LONGEST_NAME))
    answers_file = defaults_file(answers)
    # This raises for bad answers, which would otherwise refuse every file that took them.
    Defaults(answers_file)
    file = UploadedFile(design, service.settings.library)
    layout = _signature(file.plan()) or _signature(file.plan(answers_file))
    defaults = _worth_saving(answers, file.plan(), file.plan(answers_file))
    with service.store.writing() as session:
        session.execute(delete(Preset).where(_offered_to(caller), Preset.name == name))
        count = select(func.count()).select_from(Preset).where(_offered_to(caller))
        if session.execute(count).scalar_one() >= _MOST_PRESETS:
            raise ConflictError.because(Message("desk.draft.too_many_presets", n=_MOST_PRESETS))
        preset = Preset(
            id=new_id(),
            owner=caller.name,
            name=name,
            shared=caller.sees_all,
            layout=layout,
            defaults=defaults,
            saved_at=now(session),
        )
        session.add(preset)


def forget_preset(service: Service, caller: Caller, preset_id: str) -> None:
    """Deletes a preset, if it is one that the caller may use."""
    with service.store.writing() as session:
        session.execute(delete(Preset).where(_offered_to(caller), Preset.id == preset_id))


def preset_for(file: UploadedFile, presets: list[Preset]) -> Preset | None:
    """The first of the presets that was saved from a file in this file's layout."""
    if not presets:
        return None
    if _signature(file.plan()):
        candidates = presets
    else:
        # The reader knows none of the headers, so only a preset that names them can find them.
        candidates = [each for each in presets if each.layout and "columns" in each.defaults]
        candidates = candidates[:_MOST_TRIED]
    for preset in candidates:
        if _fits(preset, file):
            return preset
    return None


def defaults_for(file: UploadedFile, preset: Preset) -> DefaultsTree:
    """What a file takes from a preset.

    A file in the preset's layout takes it whole. Any other takes the site and the aliases, and
    what is said of the columns and layers that it has too.
    """
    if _fits(preset, file):
        return preset.defaults
    defaults = _without(preset.defaults, _LAYOUT_KEYS)
    plan = file.plan()
    headers: set[str] = set()
    for column in plan.columns:
        headers.update((column.header, column.group))
    for section in ("columns", "values"):
        of_these_columns = _only(preset.defaults.get(section) or {}, headers)
        if of_these_columns:
            defaults[section] = of_these_columns
    layers = _only(preset.defaults.get("layers") or {}, plan.layers)
    if layers:
        defaults["layers"] = layers
    return defaults


def _worth_saving(
    answers: DefaultsTree, unaided_plan: ReadingPlan, answered_plan: ReadingPlan
) -> DefaultsTree:
    """The answers that will hold for the next file. The project's name and its feeder will not."""
    defaults = _without(answers, ("name", "only", "boundary_poles", "columns"))
    columns = {}
    for key, use in (answers.get("columns") or {}).items():
        if key.endswith("!"):  # It names a whole sheet.
            columns[key] = use
    # Columns are saved by their header, since they may move, and only if the reader needs help.
    corrections = answered_plan.saved().items() - unaided_plan.saved().items()
    columns.update(sorted(corrections))
    if columns:
        defaults["columns"] = columns
    if answers.get("layers"):
        defaults["layers"] = _without(answers["layers"], _OF_ONE_MAP)
    return defaults


def _fits(preset: Preset, file: UploadedFile) -> bool:
    """Whether it was saved in this layout. It helps only if the reader finds no table alone."""
    layout = _signature(file.plan()) or _signature(file.plan(defaults_file(preset.defaults)))
    return layout is not None and layout == preset.layout


def _signature(plan: ReadingPlan) -> str | None:
    """A hash that is the same for every file with these headers and layers, or None with none."""
    if not plan.columns and not plan.layers:
        return None
    layers = sorted(plan.layers.keys() - LAYER_SWITCHES.keys())
    headers = _without_doubts(plan).signature
    return hashlib.sha256(json.dumps([headers, *layers]).encode()).hexdigest()


def _without_doubts(plan: ReadingPlan) -> ReadingPlan:
    """A map's table has columns of doubts only if that map has some, so they are no part of it."""
    tables = []
    for table in plan.tables:
        columns = [column for column in table.columns if ".doubts." not in column.header]
        tables.append(replace(table, columns=tuple(columns)))
    return replace(plan, tables=tuple(tables))


def _offered_to(caller: Caller) -> ColumnElement[bool]:
    is_own = Preset.owner == caller.name
    return or_(is_own, Preset.shared) if caller.sees_all else is_own


def _only(tree: DefaultsTree, keys: Collection[str]) -> DefaultsTree:
    return {key: value for key, value in tree.items() if key in keys}


def _without(tree: DefaultsTree, keys: Collection[str]) -> DefaultsTree:
    return {key: value for key, value in tree.items() if key not in keys}

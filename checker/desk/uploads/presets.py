"""A site, aliases and a reading plan saved under a name, for the next file in that layout.

Reviewers share theirs. Anyone else's are their own.
"""

import hashlib
import json
from collections.abc import Sequence
from pathlib import Path

from sqlalchemy import ColumnElement, delete, func, or_, select

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.common.source_file import SourceFile
from checker.desk.uploads.answers import Tree, file_of
from checker.readers.column_plan import ReadingPlan
from checker.readers.defaults import Defaults
from checker.readers.maps.layers import LOOSE_POINTS
from checker.readers.reading import plan_of
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.refusals import ConflictError, NotFoundError
from checker.service.store.database import now
from checker.service.store.tables import Preset, new_id
from checker.service.submissions import current_library

LONGEST_NAME = 80
_MOST_PRESETS = 200
_MOST_TRIED = 5
_OF_ONE_LAYOUT = ("columns", "layers", "sheets", "decimal", "crs", "x_axis", "reported_state")
_BAD_NAME = Message("desk.draft.to_save", n=LONGEST_NAME)
_TOO_MANY = Message("desk.draft.there_already_saved_settings", n=_MOST_PRESETS)


def list_presets(service: Service, caller: Caller) -> list[Preset]:
    """The newest first."""
    newest = select(Preset).where(_offered_to(caller)).order_by(Preset.saved_at.desc())
    with service.store.reading() as session:
        return list(session.scalars(newest))


def find_preset(service: Service, caller: Caller, preset_id: str) -> Preset:
    for preset in list_presets(service, caller):
        if preset.id == preset_id:
            return preset
    raise NotFoundError.because(Message("desk.draft.presets_unknown"))


def save_preset(
    service: Service, caller: Caller, name: str, design: SourceFile, given: Tree
) -> None:
    """It replaces one of the same name. The project's own name is no part of it."""
    if not 0 < len(name) <= LONGEST_NAME:
        raise InputError.at(Place(), _BAD_NAME)
    Defaults(file_of(given))  # answers that are refused would refuse every file that took them
    libraries = service.settings.library
    bare, plan = (_plan(design, told, libraries) for told in (None, file_of(given)))
    layout = _signature(bare) or _signature(plan)
    defaults = {key: value for key, value in given.items() if key not in ("name", "columns")}
    # By header, as columns may move, and only where the reader would not find it alone.
    sheets = {key: use for key, use in (given.get("columns") or {}).items() if key.endswith("!")}
    if columns := sheets | dict(sorted(plan.saved().items() - bare.saved().items())):
        defaults["columns"] = columns
    if layers := given.get("layers"):  # the next map's loose poles are other poles
        defaults["layers"] = {key: use for key, use in layers.items() if key != LOOSE_POINTS}
    with service.store.writing() as session:
        session.execute(delete(Preset).where(_offered_to(caller), Preset.name == name))
        count = select(func.count()).select_from(Preset).where(_offered_to(caller))
        if session.execute(count).scalar_one() >= _MOST_PRESETS:
            raise ConflictError.because(_TOO_MANY)
        preset = Preset(id=new_id(), owner=caller.name, name=name, shared=caller.sees_all)
        preset.layout, preset.defaults, preset.saved_at = layout, defaults, now(session)
        session.add(preset)


def forget_preset(service: Service, caller: Caller, preset_id: str) -> None:
    with service.store.writing() as session:
        session.execute(delete(Preset).where(_offered_to(caller), Preset.id == preset_id))


def saved_for(
    design: SourceFile, presets: list[Preset], libraries: Sequence[Path]
) -> Preset | None:
    """The first that was saved from a file in this layout."""
    if not presets:
        return None
    if layout := _signature(_plan(design, None, libraries)):
        return next((preset for preset in presets if preset.layout == layout), None)
    # Headers that only a saved plan makes known are not found without it.
    mapped = [preset for preset in presets if preset.layout and "columns" in preset.defaults]
    return next((p for p in mapped[:_MOST_TRIED] if _fits(p, design, libraries)), None)


def defaults_for(design: SourceFile, preset: Preset, libraries: Sequence[Path]) -> Tree:
    """A file in another layout takes the site and the aliases, and of the plan its own headers."""
    if _fits(preset, design, libraries):
        return preset.defaults
    defaults = {key: value for key, value in preset.defaults.items() if key not in _OF_ONE_LAYOUT}
    plan = _plan(design, None, libraries)
    own = {
        "columns": {name for column in plan.columns for name in (column.header, column.group)},
        "layers": set(plan.layers),
    }
    for section, names in own.items():
        if kept := {k: v for k, v in preset.defaults.get(section, {}).items() if k in names}:
            defaults[section] = kept
    return defaults


def _fits(preset: Preset, design: SourceFile, libraries: Sequence[Path]) -> bool:
    layout = _signature(_plan(design, None, libraries))
    layout = layout or _signature(_plan(design, file_of(preset.defaults), libraries))
    return layout is not None and layout == preset.layout


def _plan(
    design: SourceFile, defaults: SourceFile | None, libraries: Sequence[Path]
) -> ReadingPlan:
    catalog, _ = current_library(tuple(libraries)).catalog
    return plan_of(design, defaults, libraries, catalog)


def _signature(plan: ReadingPlan) -> str | None:
    if not (plan.columns or plan.layers):
        return None
    layers = sorted(plan.layers.keys() - {LOOSE_POINTS})
    return hashlib.sha256(json.dumps([plan.signature, *layers]).encode()).hexdigest()


def _offered_to(caller: Caller) -> ColumnElement[bool]:
    own = Preset.owner == caller.name
    return or_(own, Preset.shared) if caller.sees_all else own

"""Warns of what a design states and the chosen packs do not use.

A designer who gives a wind speed expects it to count, but a norm may set its own. These warnings
join the notes of a check, together with the lint of any pack that is the user's own.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from checker.common.document import Document, KeyPath, child, node_at
from checker.common.messages import Message
from checker.common.problems import Problem, quote, suggest
from checker.common.units import unit_of
from checker.packs.declared_states import added_states_declared
from checker.packs.dependencies import is_read, with_all_they_read
from checker.packs.layers import model_files, pack_files
from checker.packs.loading import rule_folders
from checker.packs.pack import Pack
from checker.packs.sections import EntryName
from checker.packs.vocabulary import SITE, load_vocabulary

_UNITS_OF_WEATHER = ("m/s", "Pa", "°C")
_STATE_OF_TEMPERATURE = {
    "minimum_c": "min_temp",
    "coincident_c": "max_wind",
    "mean_c": "daily",
    "conductor_max_c": "max_temp",
}
_SPEED = "wind_speed_ms"
_WIND_PRESSURES = (EntryName("surface", "pressure_dan_m2"), EntryName("cable", "pressure_dan_m2"))


def input_notes(
    design: Document, packs: Sequence[Pack], libraries: Sequence[Path] = ()
) -> list[Problem]:
    """The warnings about a design's unused inputs, and then those about the user's own packs."""
    return [
        *_parameters_for_unknown_packs(design, packs, libraries),
        *_speed_checked_apart(design, packs),
        *_unused_weather(design, packs),
        *_unused_tensions(design, packs),
        *_lint_of_user_packs(packs, libraries),
    ]


def _lint_of_user_packs(packs: Sequence[Pack], libraries: Sequence[Path]) -> list[Problem]:
    user_packs = [pack for pack in packs if not pack.shipped]
    if not user_packs:
        return []
    from checker.packs.lint import lint_pack  # Here, as most checks use shipped packs alone.

    warnings = []
    for pack in user_packs:
        warnings += lint_pack(pack, libraries)
    return list(dict.fromkeys(warnings))


def _parameters_for_unknown_packs(
    design: Document, packs: Sequence[Pack], libraries: Sequence[Path]
) -> Iterator[Problem]:
    """A design replaces parameters under the id of a pack or a model, which may be misspelt."""
    stated = child(design.tree, "parameters")
    if not packs or not stated:
        return
    folders = rule_folders(libraries)
    known = [*pack_files(folders), *model_files(folders)]
    for pack in packs:
        known += pack.lineage
    for name in stated:
        if name not in known:
            cause = Message("lint.parameters_for_unknown_pack", name=quote(name))
            yield _warning(design, ("parameters", name), cause + suggest(name, known))


def _speed_checked_apart(design: Document, packs: Sequence[Pack]) -> Iterator[Problem]:
    """The design's wind speed is set aside by a norm, but a rule of Apoyo's still takes it."""
    path = (SITE, _SPEED)
    names = ", ".join(pack.id for pack in packs if _is_checked_apart(pack, _SPEED))
    if names and node_at(design.tree, path) is not None:
        yield _warning(design, path, Message("lint.wind_speed_checked_apart", packs=names))


def _is_checked_apart(pack: Pack, name: str) -> bool:
    """Whether this is the wind speed, under a pack that sets its own and checks a stronger one."""
    if name != _SPEED or pack.term(SITE, name).formula is None:
        return False
    return "wind.stated" in pack.definition.rules


def _unused_weather(design: Document, packs: Sequence[Pack]) -> Iterator[Problem]:
    """Keys that stand side by side, and that the same packs ignore, share one warning."""
    unused_keys: dict[tuple[KeyPath, str], list[str]] = defaultdict(list)
    for name, path in _stated_weather(design).items():
        ignoring = ", ".join(pack.id for pack in packs if _ignores(pack, name))
        if ignoring:
            unused_keys[path[:-1], ignoring].append(path[-1])

    for (parent, ignoring), keys in unused_keys.items():
        if len(keys) == 1:
            cause = Message("lint.weather_value_unused", packs=ignoring)
            yield _warning(design, (*parent, keys[0]), cause)
        else:
            cause = Message("lint.weather_values_unused", keys=", ".join(keys), packs=ignoring)
            yield _warning(design, parent, cause)


def _ignores(pack: Pack, name: str) -> bool:
    return not uses_weather(pack, name) and not _is_checked_apart(pack, name)


def _unused_tensions(design: Document, packs: Sequence[Pack]) -> Iterator[Problem]:
    """A design may declare tensions in a state that only some packs have."""
    for state, path in added_states_declared(design).items():
        lacking = ", ".join(pack.id for pack in packs if state not in pack.states)
        if lacking:
            cause = Message("lint.declared_state_unused", name=quote(state), packs=lacking)
            yield _warning(design, path, cause)


def _stated_weather(design: Document) -> dict[str, tuple[str, ...]]:
    """The site's speeds, pressures and temperatures that a design states, with their paths."""
    stated: dict[str, tuple[str, ...]] = {}
    for name, term in load_vocabulary().subjects[SITE].quantities.items():
        path = (SITE, *(term.field or name).split("."))
        if path in stated.values():
            continue  # A second quantity reads the same field.
        if unit_of(name) in _UNITS_OF_WEATHER and node_at(design.tree, path) is not None:
            stated[name] = path
    return stated


def uses_weather(pack: Pack, name: str) -> bool:
    """Whether the design's value for a quantity of the site can affect the pack's loads."""
    if name in _STATE_OF_TEMPERATURE:
        state = pack.definition.states.get(_STATE_OF_TEMPERATURE[name])
        if state is not None and state.temperature_c is not None:
            return False
    if pack.term(SITE, name).formula is not None:
        return False
    if unit_of(name) == "m/s":
        # A speed must reach a pressure. A rule that only doubts it, or takes a ratio from it,
        # does not use it.
        return reaches_the_wind(pack, name)
    return is_read(pack, EntryName(SITE, name))


def reaches_the_wind(pack: Pack, name: str) -> bool:
    """Whether a quantity of the site enters the wind's pressure."""
    return EntryName(SITE, name) in with_all_they_read(pack, _WIND_PRESSURES)


def _warning(design: Document, path: KeyPath, cause: Message) -> Problem:
    return replace(design.problem(path, cause), severity="warning")

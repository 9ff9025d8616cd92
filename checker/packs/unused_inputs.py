"""What a design states for its packs, and they do not take; and the packs' own slips."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import reduce
from pathlib import Path

from checker.common.document import Document, child
from checker.common.messages import Message
from checker.common.problems import Problem, quote, suggest
from checker.common.units import unit_of
from checker.packs.dependencies import is_read, read_by
from checker.packs.layers import model_files, pack_files
from checker.packs.loading import rule_folders
from checker.packs.pack import Pack
from checker.packs.sections import Name
from checker.packs.vocabulary import SITE, load_vocabulary

_UNITS_OF_WEATHER = ("m/s", "Pa", "°C")
_STATE_OF = {
    "minimum_c": "min_temp",
    "coincident_c": "max_wind",
    "mean_c": "daily",
    "conductor_max_c": "max_temp",
}


def input_notes(
    design: Document, packs: Sequence[Pack], libraries: Sequence[Path] = ()
) -> list[Problem]:
    """For the notes of a check."""
    slips = (slip for pack in packs if not pack.shipped for slip in _slips(pack, libraries))
    return [
        *_unknown_packs(design, packs, libraries),
        *_replaced_weather(design, packs),
        *dict.fromkeys(slips),
    ]


def _slips(pack: Pack, libraries: Sequence[Path]) -> list[Problem]:
    from checker.packs.lint import lint_pack  # most checks are under shipped packs alone

    return lint_pack(pack, libraries)


def _unknown_packs(
    design: Document, packs: Sequence[Pack], libraries: Sequence[Path]
) -> Iterator[Problem]:
    if not (packs and (stated := child(design.tree, "parameters"))):
        return
    folders = rule_folders(libraries)
    known = [*pack_files(folders), *model_files(folders), *(i for p in packs for i in p.lineage)]
    for name in (name for name in stated if name not in known):
        cause = Message("lint.no_such_pack", name=quote(name)) + suggest(name, known)
        yield design.problem(("parameters", name), cause)


def _replaced_weather(design: Document, packs: Sequence[Pack]) -> Iterator[Problem]:
    unused: dict[tuple[tuple[str, ...], str], list[str]] = defaultdict(list)
    for name, term in load_vocabulary().subjects[SITE].quantities.items():
        path = (SITE, *(term.field or name).split("."))
        if unit_of(name) not in _UNITS_OF_WEATHER or reduce(child, path, design.tree) is None:
            continue
        if deaf := ", ".join(pack.id for pack in packs if not _heeds(pack, name)):
            unused[path[:-1], deaf].append(path[-1])
    for (part, deaf), keys in unused.items():
        if keys[1:]:
            yield design.problem(
                part, Message("lint.all_replaced", keys=", ".join(keys), packs=deaf)
            )
        else:
            yield design.problem((*part, *keys), Message("lint.replaced", packs=deaf))


def _heeds(pack: Pack, name: str) -> bool:
    state = pack.definition.states.get(_STATE_OF.get(name, ""))
    if state and state.temperature_c is not None:
        return False
    replaced = pack.subjects[SITE].quantities[name].formula is not None
    if unit_of(name) == "m/s":
        return not replaced and _sets_pressure(pack, Name(SITE, name))
    return not replaced and is_read(pack, Name(SITE, name))


def _sets_pressure(pack: Pack, speed: Name) -> bool:
    """A rule that only doubts a speed, or a ratio taken from it, does not use it."""
    seen: set[Name] = set()
    todo = [Name("surface", "pressure_dan_m2"), Name("cable", "pressure_dan_m2")]
    while todo:
        if (name := todo.pop()) not in seen:
            seen.add(name)
            todo += read_by(pack, name)
    return speed in seen

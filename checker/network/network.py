"""The whole design as tables, built once and shared by every pack.

What wires must keep clear of: the ground, what stands on it, and each other.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from checker.catalog.derived_conductors import standard_name
from checker.catalog.loading import load_catalog
from checker.design.routes import STATES
from checker.network.builder import NetworkBuilder, UsedItems
from checker.network.crossarms import add_arms
from checker.network.frames import add_frames
from checker.network.geometry import plan_positions, survey_routes
from checker.network.ground import add_ground
from checker.network.guys import add_guying
from checker.network.implied_fields import complete_routes
from checker.network.intersections import add_intersections
from checker.network.pairs import add_pairs
from checker.network.spans import add_line, forget_guessed_turns
from checker.network.structures import (
    add_site,
    add_structures,
    add_surfaces,
    top_rating_dan,
)
from checker.network.table import Floats, Table, WordCodes
from checker.network.weather_states import state_tables
from checker.network.wires import add_wires


@dataclass(frozen=True)
class Network:
    tables: Mapping[str, Table]
    words: WordCodes = field(default_factory=WordCodes)
    _encoded: dict[tuple[str, str], Floats] = field(default_factory=dict)

    def in_states(self, states: tuple[str, ...]) -> "Network":
        """This network, in the weather states of a pack that adds its own."""
        if states == tuple(self.tables["state"].columns["name"]):
            return self
        return Network({**self.tables, **state_tables(self.tables, states)}, self.words)

    def values(self, subject: str, name: str, path: str | None = None) -> Floats:
        """A column, or the field at `path` of each row's record."""
        if (subject, name) not in self._encoded:
            self._encoded[subject, name] = read_column(self.tables[subject], name, path, self.words)
        return self._encoded[subject, name]


def read_column(table: Table, name: str, path: str | None, words: WordCodes) -> Floats:
    if name in table.columns:
        return words.encode(table.columns[name])
    if len(table.records) != table.size:
        raise LookupError(f"the vocabulary names a column that its table lacks: {name}")
    found = table.records
    for key in (path or name).split("."):
        found = [None if record is None else getattr(record, key) for record in found]
    return words.encode(found)


def build_network(draft: NetworkBuilder) -> Network:
    """Raises InputError with every fault of geometry or assembly."""
    complete_routes(draft)
    courses = survey_routes(draft)
    frame_deg = add_line(draft, courses)
    add_site(draft)
    add_structures(draft, frame_deg, plan_positions(draft, courses))
    add_wires(draft)
    add_surfaces(draft)
    add_frames(draft)
    add_guying(draft)
    add_surroundings(draft)
    forget_guessed_turns(draft, courses)
    draft.stop_if_refused()
    shelves = {
        "pole": draft.poles.table(
            vertical_dan=[top_rating_dan(pole) for pole in draft.poles.items],
            has_diagram=[bool(pole.moment_diagram) for pole in draft.poles.items],
        ),
        "conductor": _conductor_table(draft.conductors),
        "insulator": draft.insulators.table(),
        "crossarm": draft.crossarms.table(),
        "hardware": draft.hardware.table(),
        "assembly": draft.assemblies.table(),
        "equipment_type": draft.equipment.table(),
    }
    return Network(draft.tables | shelves | state_tables(draft.tables, STATES))


def _conductor_table(shelf: UsedItems) -> Table:
    standards = load_catalog().conductors
    named = zip(shelf.names, shelf.items, strict=True)
    return shelf.table(
        has_curves=[bool(item.curves) for item in shelf.items],
        standard_name=[standard_name(name, item, standards) for name, item in named],
    )


def add_surroundings(draft: NetworkBuilder) -> None:
    add_ground(draft)
    add_pairs(draft)
    add_intersections(draft)
    add_arms(draft)

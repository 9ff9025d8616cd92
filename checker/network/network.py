"""The whole design as tables, and the order of the steps that build them.

Each table holds one kind of row, which the packs call a *subject*: `structure`, `span`, `wire` and
so on. A *stop* is one route at one structure, so a pole that carries two routes has two stops.
"Words of the code", in docs/architecture.md, has the other terms.

To add a kind of row, write a step that puts its table in the builder, call it from `build_network`,
and declare the table as a subject in `rules/mechanics`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from checker.catalog.derived_conductors import standard_name
from checker.catalog.loading import load_catalog
from checker.design.materials import Pole
from checker.design.routes import STATES
from checker.network.builder import NetworkBuilder, UsedItems
from checker.network.cables import add_cables
from checker.network.circuits import add_circuit_counts
from checker.network.crossarms import add_arms
from checker.network.frames import add_frames
from checker.network.geometry import plan_positions, survey_routes
from checker.network.ground import add_ground
from checker.network.guys import add_guys
from checker.network.implied_fields import complete_routes
from checker.network.intersections import add_intersections
from checker.network.pairs import add_overlaps, add_pairs
from checker.network.spans import add_routes, forget_guessed_turns
from checker.network.structures import add_site, add_structures, add_surfaces
from checker.network.table import Floats, Table, WordCodes
from checker.network.weather_states import state_tables
from checker.network.wires import add_wires


@dataclass(frozen=True)
class Network:
    """The tables of a design, by the names of their subjects. Every pack reads the same network."""

    tables: Mapping[str, Table]
    words: WordCodes = field(default_factory=WordCodes)
    _encoded: dict[tuple[str, str], Floats] = field(default_factory=dict)

    def in_states(self, states: tuple[str, ...]) -> "Network":
        """This network in the weather states of a pack, which may add some of its own."""
        if states == tuple(self.tables["state"].columns["name"]):
            return self
        return Network({**self.tables, **state_tables(self.tables, states)}, self.words)

    def values(self, subject: str, name: str, path: str | None = None) -> Floats:
        """A column of a subject's table, as `read_column` gives it. It is read only once."""
        if (subject, name) not in self._encoded:
            self._encoded[subject, name] = read_column(self.tables[subject], name, path, self.words)
        return self._encoded[subject, name]


def read_column(table: Table, name: str, path: str | None, words: WordCodes) -> Floats:
    """A table's own column as floats, or else a field of each row's record.

    The field is at `path`, such as `foundation.depth_m`. With no path, it has the column's name.
    """
    if name in table.columns:
        return words.encode(table.columns[name])
    if len(table.records) != table.size:
        raise LookupError(f"the vocabulary names a column that its table lacks: {name}")
    first_key, *further_keys = (path or name).split(".")
    values = table.field_of_records(first_key)
    for key in further_keys:
        if not any(values):
            break
        values = [None if record is None else getattr(record, key) for record in values]
    return words.encode(values)


def build_network(builder: NetworkBuilder) -> Network:
    """Lays out the builder's design. Raises InputError with its faults of geometry or assembly."""
    # Where the routes run. A course is the length and the azimuth of each span of one route. A
    # structure's azimuth is that of its y axis, which points along its first route.
    complete_routes(builder)
    courses = survey_routes(builder)
    structure_azimuths_deg = add_routes(builder, courses)

    # What stands, and what hangs from it.
    add_site(builder)
    add_structures(builder, structure_azimuths_deg, plan_positions(builder, courses))
    add_wires(builder)
    add_circuit_counts(builder)
    add_cables(builder)
    add_surfaces(builder)
    add_frames(builder)
    add_guys(builder)

    # What wires must keep clear of: the ground, what stands on it, and each other.
    add_ground(builder)
    add_pairs(builder)
    add_overlaps(builder)
    add_intersections(builder)

    add_arms(builder)
    # Last, because the steps above need an angle at every stop, even a guessed one.
    forget_guessed_turns(builder, courses)
    builder.stop_if_refused()
    return Network(builder.tables | _item_tables(builder) | state_tables(builder.tables, STATES))


def _item_tables(builder: NetworkBuilder) -> dict[str, Table]:
    """A table for each kind of catalog item, with a row for each item that the design uses."""
    return {
        "pole": _pole_table(builder.poles),
        "conductor": _conductor_table(builder.conductors),
        "insulator": builder.insulators.table(),
        "crossarm": builder.crossarms.table(),
        "hardware": builder.hardware.table(),
        "assembly": builder.assemblies.table(),
        "equipment_type": builder.equipment.table(),
    }


def _pole_table(poles: UsedItems) -> Table:
    return poles.table(
        vertical_dan=[_top_vertical_rating_dan(pole) for pole in poles.items],
        has_diagram=[bool(pole.moment_diagram) for pole in poles.items],
    )


def _top_vertical_rating_dan(pole: Pole) -> float | None:
    if not pole.vertical:
        return None
    return min(pole.vertical, key=lambda rating: rating.below_top_m).load_dan


def _conductor_table(conductors: UsedItems) -> Table:
    shipped = load_catalog().conductors
    named = zip(conductors.names, conductors.items, strict=True)
    return conductors.table(
        has_curves=[bool(conductor.curves) for conductor in conductors.items],
        standard_name=[standard_name(name, conductor, shipped) for name, conductor in named],
    )

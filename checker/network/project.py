"""A project: a design that has been read and laid out, ready to be checked against any pack.

`checker.readers.opening` makes one from a file, and `project_of` from a design in memory.
"""

import hashlib
from dataclasses import dataclass, replace
from pathlib import PurePath
from typing import TypeVar

from checker.catalog.catalog import Catalog
from checker.catalog.loading import load_catalog
from checker.catalog.references import check_references
from checker.common.document import Document
from checker.common.language import Text
from checker.common.limits import MAX_STOPS
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem
from checker.common.unread import Unread
from checker.design.doubts import QUESTION_DOUBTS
from checker.design.model import Design
from checker.design.site import MapOrigin
from checker.network.builder import NetworkBuilder
from checker.network.doubts import as_unread, doubts_in
from checker.network.network import Network, build_network

_Placed = TypeVar("_Placed", Problem, Unread)

_NOTES_ON_DIRECTION = frozenset(
    {Message("network.unknown_direction").key, Message("network.north_assumed").key}
)
"""The builder's only notes that owe nothing to an assembly or a conductor."""


@dataclass(frozen=True)
class Project:
    """A design with its network, and with what a report must say about how it was read."""

    name: str
    sha256: str
    """The hash of the file's bytes, or of the design's JSON if it came from no file."""
    defaults_sha256: str | None
    design: Design
    catalog: Catalog
    """The shipped items and the libraries', with the design's own."""
    notes: tuple[Problem, ...]
    """How the file was read, and what was assumed in laying it out."""
    network: Network
    unread: tuple[Unread, ...] = ()
    defaulted: tuple[Text, ...] = ()
    """The fields of poles, routes, guys and equipment that the defaults supplied, with values."""
    origin: MapOrigin | None = None
    """Where the design stands on the earth, if it came with a map's coordinates."""


def project_of(design: Design, catalog: Catalog | None = None) -> Project:
    """The project of a design that was made in memory. Raises InputError if it has faults."""
    catalog = catalog or load_catalog()
    document = Document(design.model_dump(mode="json", exclude_defaults=True), lambda _: Place())
    problems = check_references(document, catalog)
    if problems:
        raise InputError(problems)
    sha256 = hashlib.sha256(design.model_dump_json(exclude_defaults=True).encode()).hexdigest()
    return build_project(
        design,
        catalog,
        document,
        reading_notes=(),
        name=design.name or "design",
        sha256=sha256,
        defaults_sha256=None,
    )


def build_project(
    design: Design,
    catalog: Catalog,
    document: Document,
    reading_notes: tuple[Problem, ...],
    name: str,
    sha256: str,
    defaults_sha256: str | None,
    unread: tuple[Unread, ...] = (),
) -> Project:
    """Lays out a design that has passed `check_references`. Raises InputError if it has faults.

    `document` is what the design was read from, and gives each fault its place.
    """
    builder = NetworkBuilder(design, catalog.with_own(design.catalog), document)
    _check_size(builder)
    _check_unused_structures(builder)
    network = build_network(builder)
    return Project(
        name=name,
        sha256=sha256,
        defaults_sha256=defaults_sha256,
        design=design,
        catalog=builder.catalog,
        notes=tuple(map(_without_folder, (*reading_notes, *_without_stand_ins(builder)))),
        network=network,
        unread=tuple(map(_without_folder, _with_doubts(unread, design, document))),
    )


def _with_doubts(unread: tuple[Unread, ...], design: Design, document: Document) -> list[Unread]:
    """What the reader left unread, followed by the design's doubts."""
    doubts = doubts_in(design)
    if any(part.stops_a_pass for part in unread):
        # These come from a column, a sheet or a layer, and that is asked about already.
        doubts = [doubt for doubt in doubts if doubt.about not in QUESTION_DOUBTS]
    return [*unread, *as_unread(doubts, document)]


def _without_stand_ins(builder: NetworkBuilder) -> list[Problem]:
    """The builder's notes, but for those that may speak of a stand-in assembly or conductor."""
    if not builder.notes:
        return []
    in_doubt: set[str] = set()
    for route in builder.design.routes:
        whole = route.doubts is not None and (route.doubts.assembly or route.doubts.conductor)
        for index, stop in enumerate(route.stops):
            if whole or (stop.doubts is not None and stop.doubts.assembly):
                neighbours = route.stops[max(index - 1, 0) : index + 2]
                in_doubt.update([route.id, *(near.structure for near in neighbours)])
    return [
        note
        for note in builder.notes
        if note.code in _NOTES_ON_DIRECTION or note.place.element not in in_doubt
    ]


def _check_size(builder: NetworkBuilder) -> None:
    if sum(len(route.stops) for route in builder.design.routes) > MAX_STOPS:
        builder.refuse(("routes",), Message("network.too_many_stops", n=MAX_STOPS))
        builder.stop_if_refused()


def _check_unused_structures(builder: NetworkBuilder) -> None:
    """A pole left off its route by mistake would pass, carrying nothing."""
    on_a_route: set[str] = set()
    for route in builder.design.routes:
        on_a_route.update(stop.structure for stop in route.stops)
    for row, structure in enumerate(builder.design.structures):
        is_loaded = structure.id in on_a_route or structure.loads or structure.equipment
        is_in_doubt = structure.doubts is not None and structure.doubts.wires is not None
        if structure.review and not (is_loaded or is_in_doubt):
            builder.refuse(("structures", row), Message("network.unused_structure"))


def _without_folder(note: _Placed) -> _Placed:
    """A result must not depend on where its files were kept."""
    if not note.place.file:
        return note
    return replace(note, place=replace(note.place, file=PurePath(note.place.file).name))

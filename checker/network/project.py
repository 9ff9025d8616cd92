"""A design that has been read, checked for sense, and laid out as a network."""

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
from checker.design.model import Design
from checker.design.site import MapOrigin
from checker.network.builder import NetworkBuilder
from checker.network.network import Network, build_network

Placed = TypeVar("Placed", Problem, Unread)


@dataclass(frozen=True)
class Project:
    name: str
    sha256: str
    """Of the file's bytes; of the design's JSON when it came from no file."""
    defaults_sha256: str | None
    design: Design
    catalog: Catalog
    """The shipped and library items, with the design's own."""
    notes: tuple[Problem, ...]
    """How the file was read, and what was taken for granted in laying it out."""
    network: Network
    unread: tuple[Unread, ...] = ()
    defaulted: tuple[Text, ...] = ()
    """The fields of poles, routes, guys and equipment that the defaults supplied, with values."""
    origin: MapOrigin | None = None
    """Where its metres stand on the Earth, if it came with a map's coordinates."""


def project_of(design: Design, catalog: Catalog | None = None) -> Project:
    """For a design made in memory."""
    catalog = catalog or load_catalog()
    document = Document(design.model_dump(mode="json", exclude_defaults=True), lambda _: Place())
    if problems := check_references(document, catalog):
        raise InputError(problems)
    sha256 = hashlib.sha256(design.model_dump_json(exclude_defaults=True).encode()).hexdigest()
    return build_project(design, catalog, document, (), design.name or "design", sha256, None)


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
    draft = NetworkBuilder(design, catalog.with_own(design.catalog), document)
    stops = [stop.structure for route in design.routes for stop in route.stops]
    if len(stops) > MAX_STOPS:
        draft.refuse(("routes",), Message("network.too_many_stops", n=MAX_STOPS))
        draft.stop_if_refused()
    # A pole left off its route by mistake would pass, carrying nothing.
    used = set(stops)
    for number, structure in enumerate(design.structures):
        if structure.review and not (
            structure.id in used or structure.loads or structure.equipment
        ):
            draft.refuse(("structures", number), Message("network.unused_structure"))
    network = build_network(draft)
    notes = tuple(map(_without_folder, (*reading_notes, *draft.notes)))
    unread = tuple(map(_without_folder, unread))
    return Project(name, sha256, defaults_sha256, design, draft.catalog, notes, network, unread)


def _without_folder(note: Placed) -> Placed:
    """A result must not depend on where its files were kept."""
    file = note.place.file and PurePath(note.place.file).name
    return replace(note, place=replace(note.place, file=file))

"""The site, the structures, what hangs on them, and what the wind meets."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from checker.common.document import KeyPath
from checker.common.messages import Message
from checker.design.materials import Pole
from checker.network.builder import NetworkBuilder
from checker.network.table import NO_ROW, Floats, Rows, Table, expand_counts, row_array


def add_site(draft: NetworkBuilder) -> None:
    site = draft.design.site
    region = draft.catalog.wind_regions.get(site.wind_region or 0)
    found = [region] if region else []
    draft.tables["region"] = Table(
        len(found), records=found, names=[str(site.wind_region)] * len(found)
    )
    surveyed = any(structure.ground_m is not None for structure in draft.design.structures)
    links = {"region": row_array([0 if region else NO_ROW])}
    draft.tables["site"] = Table(1, links, {"has_elevations": [surveyed]}, [site])


def add_structures(
    draft: NetworkBuilder, frame_deg: Floats, positions: Sequence[tuple[float, float]]
) -> None:
    site, structures = draft.design.site, draft.design.structures
    east_m, north_m = np.array(positions).T
    pole = row_array(draft.poles.row(s.pole, s.material) for s in structures)
    draft.tables["structure"] = Table(
        len(structures),
        {
            "pole": pole,
            "topography": _shared(draft, "topography", site.topography),
            "soil": _shared(draft, "soil", site.soil),
        },
        {
            "exposure": [structure.exposure or site.exposure for structure in structures],
            "landform": [(t := s.topography or site.topography) and t.shape for s in structures],
            "frame_deg": frame_deg,
            "east_m": east_m,
            "north_m": north_m,
        },
        structures,
    )
    for number, structure in enumerate(structures):
        length_m = draft.poles.items[pole[number]].length_m
        if (depth_m := structure.embedment_m or 0) >= length_m - 1:
            cause = Message("network.does_not_fit_pole", depth=depth_m, length=length_m)
            draft.refuse(("structures", number, "embedment_m"), cause)

    equipment = _add_fittings(draft, "equipment", "equipment")
    equipment.links["item"] = row_array(
        draft.equipment.row(record.item) for record in equipment.records
    )
    _add_fittings(draft, "stated_load", "loads")


def require_on_pole(
    draft: NetworkBuilder, structure: int, below_top_m: float | None, path: KeyPath
) -> None:
    length_m = draft.poles.items[draft.tables["structure"].links["pole"][structure]].length_m
    if (below_top_m or 0) >= length_m - (draft.design.structures[structure].embedment_m or 0):
        draft.refuse(
            path, Message("network.does_not_fit_pole", depth=below_top_m or 0, length=length_m)
        )


def top_rating_dan(pole: Pole) -> float | None:
    highest = min(pole.vertical, key=lambda rating: rating.below_top_m, default=None)
    return highest.load_dan if highest else None


def add_surfaces(draft: NetworkBuilder) -> None:
    """One row for each thing whose wind pressure a model must give."""
    tables = draft.tables
    parts = (
        ("wire", "stop", "wire_surface"),
        ("insulator", "stop", "insulator_surface"),
        ("pole", "structure", "surface"),
        ("equipment", "equipment", "surface"),
    )
    part, row = expand_counts(row_array(tables[owner].size for _, owner, _ in parts))
    links = {name: np.full(len(row), NO_ROW) for name in ("stop", "structure", "equipment")}
    for number, (_, owner, link) in enumerate(parts):
        own = part == number
        tables[owner].links[link] = np.flatnonzero(own)
        links["structure"][own] = tables[owner].links.get("structure", row[own])
        links[owner][own] = row[own]
    tables["surface"] = Table(len(row), links, {"kind": [parts[n][0] for n in part.tolist()]})


def _shared(draft: NetworkBuilder, name: str, of_site: object) -> Rows:
    """A table of the distinct values of something that a structure may override."""
    distinct: dict[Any, int] = {}
    own = (getattr(structure, name) for structure in draft.design.structures)
    site_row = NO_ROW if of_site is None else distinct.setdefault(of_site, 0)
    link = row_array(site_row if v is None else distinct.setdefault(v, len(distinct)) for v in own)
    draft.tables[name] = Table(len(distinct), records=list(distinct))
    return link


def _add_fittings(draft: NetworkBuilder, name: str, key: str) -> Table:
    structures = draft.design.structures
    records = [record for structure in structures for record in getattr(structure, key)]
    structure, place = expand_counts(
        row_array(len(getattr(structure, key)) for structure in structures)
    )
    for record, owner, number in zip(records, structure.tolist(), place.tolist(), strict=True):
        path = ("structures", owner, key, number, "below_top_m")
        require_on_pole(draft, owner, record.below_top_m, path)
    table = Table(len(records), {"structure": structure}, {"number": place + 1}, records)
    draft.tables[name] = table
    return table

"""Adds the tables of the site, of the structures, and of what is mounted on them.

They are `site` and `region`, `structure` with its `topography` and `soil`, `equipment` and
`stated_load`. `surface` has a row for each thing that the wind blows on.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from checker.common.document import KeyPath
from checker.common.messages import Message
from checker.design.materials import Pole
from checker.design.site import Topography
from checker.design.structures import Structure
from checker.network.builder import NetworkBuilder
from checker.network.table import NO_ROW, Floats, Rows, Table, expand_counts, row_array

_LEAST_HEIGHT_M = 1  # of a pole above the ground


class _SurfaceKind(NamedTuple):
    """A kind of surface. Each row of the `owner` table has one, which its `link` leads to."""

    name: str
    owner: str
    link: str


_SURFACE_KINDS = (
    _SurfaceKind("wire", owner="stop", link="wire_surface"),
    _SurfaceKind("insulator", owner="stop", link="insulator_surface"),
    _SurfaceKind("pole", owner="structure", link="surface"),
    _SurfaceKind("equipment", owner="equipment", link="surface"),
)


def add_site(builder: NetworkBuilder) -> None:
    """Adds `site`, which has one row, and `region`, which has the site's wind region if any."""
    site = builder.design.site
    region = builder.catalog.wind_regions.get(site.wind_region or 0)
    if region:
        builder.tables["region"] = Table(1, records=[region], names=[str(site.wind_region)])
    else:
        builder.tables["region"] = Table(0)
    has_elevations = any(structure.ground_m is not None for structure in builder.design.structures)
    builder.tables["site"] = Table(
        1,
        links={"region": row_array([0 if region else NO_ROW])},
        columns={"has_elevations": [has_elevations]},
        records=[site],
    )


def add_structures(
    builder: NetworkBuilder, frame_deg: Floats, positions: Sequence[tuple[float, float]]
) -> None:
    """Adds the structures, given the azimuth of each one's y axis and its east and north."""
    site = builder.design.site
    structures = builder.design.structures
    east_m, north_m = np.array(positions).T
    pole = row_array(builder.poles.row(each.pole, each.material) for each in structures)
    builder.tables["structure"] = Table(
        len(structures),
        links={
            "pole": pole,
            "topography": _add_site_condition(builder, "topography"),
            "soil": _add_site_condition(builder, "soil"),
        },
        columns={
            "exposure": [each.exposure or site.exposure for each in structures],
            "landform": [_landform(each.topography or site.topography) for each in structures],
            "frame_deg": frame_deg,
            "east_m": east_m,
            "north_m": north_m,
        },
        records=structures,
    )
    _check_embedments(builder)

    equipment = _mounted_table(builder, "equipment")
    equipment.links["item"] = row_array(
        builder.equipment.row(each.item) for each in equipment.records
    )
    builder.tables["equipment"] = equipment
    builder.tables["stated_load"] = _mounted_table(builder, "loads")


def add_surfaces(builder: NetworkBuilder) -> None:
    """Adds `surface`, with a row for each thing whose wind pressure a pack must give."""
    tables = builder.tables
    kind_index, owner_row = expand_counts(
        row_array(tables[kind.owner].size for kind in _SURFACE_KINDS)
    )
    size = len(owner_row)
    links = {name: np.full(size, NO_ROW) for name in ("stop", "structure", "equipment")}
    for index, kind in enumerate(_SURFACE_KINDS):
        owner = tables[kind.owner]
        of_kind = kind_index == index
        owner.links[kind.link] = np.flatnonzero(of_kind)
        links[kind.owner][of_kind] = owner_row[of_kind]
        if kind.owner != "structure":
            links["structure"][of_kind] = owner.links["structure"]
    names = [_SURFACE_KINDS[index].name for index in kind_index.tolist()]
    tables["surface"] = Table(size, links, columns={"kind": names})


def pole_of(builder: NetworkBuilder, structure_row: int) -> Pole:
    """The catalog's pole for a row of the `structure` table."""
    pole: Pole = builder.poles.items[builder.tables["structure"].links["pole"][structure_row]]
    return pole


def usual_height_m(structure: Structure, pole: Pole) -> float:
    """How far a pole stands above the ground, with the usual embedment if it states none.

    This serves only to lay out the network. The checks take the embedment from their pack.
    """
    return pole.length_m - (structure.embedment_m or 0.1 * pole.length_m + 0.6)


def require_on_pole(
    builder: NetworkBuilder, structure_row: int, below_top_m: float | None, path: KeyPath
) -> None:
    """Refuses the depth at `path` if it lies under the ground or past the end of the pole."""
    depth_m = below_top_m or 0
    length_m = pole_of(builder, structure_row).length_m
    embedment_m = builder.design.structures[structure_row].embedment_m or 0
    if depth_m >= length_m - embedment_m:
        builder.refuse(path, Message("network.does_not_fit_pole", depth=depth_m, length=length_m))


def _add_site_condition(builder: NetworkBuilder, name: str) -> Rows:
    """Adds a table of the distinct soils or topographies, and returns each structure's row in it.

    A structure that states none of its own has the site's.
    """
    rows: dict[Any, int] = {}
    site_row = NO_ROW
    of_site = getattr(builder.design.site, name)
    if of_site is not None:
        site_row = 0
        rows[of_site] = site_row
    link = []
    for structure in builder.design.structures:
        own = getattr(structure, name)
        if own is None:
            link.append(site_row)
        else:
            link.append(rows.setdefault(own, len(rows)))
    builder.tables[name] = Table(len(rows), records=list(rows))
    return row_array(link)


def _landform(topography: Topography | None) -> str | None:
    return topography.shape if topography else None


def _check_embedments(builder: NetworkBuilder) -> None:
    for row, structure in enumerate(builder.design.structures):
        if not structure.embedment_m:
            continue
        length_m = pole_of(builder, row).length_m
        if structure.embedment_m >= length_m - _LEAST_HEIGHT_M:
            cause = Message(
                "network.does_not_fit_pole", depth=structure.embedment_m, length=length_m
            )
            builder.refuse(("structures", row, "embedment_m"), cause)


def _mounted_table(builder: NetworkBuilder, key: str) -> Table:
    """A table of every structure's `equipment` or `loads`, each numbered within its structure."""
    records = []
    counts = []
    for row, structure in enumerate(builder.design.structures):
        mounted = getattr(structure, key)
        counts.append(len(mounted))
        for index, record in enumerate(mounted):
            path = ("structures", row, key, index, "below_top_m")
            require_on_pole(builder, row, record.below_top_m, path)
            records.append(record)
    structure_row, place = expand_counts(row_array(counts))
    return Table(
        len(records),
        links={"structure": structure_row},
        columns={"number": place + 1},
        records=records,
    )

"""The page for browsing the catalog: the materials that the next upload may name."""

from collections.abc import Mapping
from typing import Annotated

from fastapi import APIRouter, Query, Response
from starlette.exceptions import HTTPException

from checker.catalog.assembly_codes import listed_codes
from checker.catalog.catalog import Catalog
from checker.common.messages import Message
from checker.common.schema import fold
from checker.design.materials import Item
from checker.desk.page_request import ThePageRequest
from checker.desk.paging import PageNumber, Paging
from checker.packs.entries import in_one_line
from checker.reports.pictures import assembly_svg

router = APIRouter()

# The figures that have a column in each kind's table. An item's other figures unfold beneath it.
_COLUMNS = {
    "conductors": ("family", "size", "diameter_mm", "mass_kg_km", "strength_dan"),
    "poles": ("material", "length_m", "breaking_dan", "top_cm", "butt_cm"),
    "insulators": ("kind", "length_mm", "mass_kg", "strength_dan"),
    "crossarms": ("material", "length_m"),
    "hardware": ("strength_dan",),
    "assemblies": ("function", "voltage_kv", "insulator"),
    "equipment": ("kind", "mass_kg"),
    "wind_regions": ("speed_ms",),
}

_HEADINGS = {
    "family": Message("desk.library.heading_family"),
    "size": Message("desk.library.heading_size"),
    "kind": Message("desk.library.heading_kind"),
    "material": Message("desk.library.heading_material"),
    "diameter_mm": Message("desk.library.heading_diameter_mm"),
    "mass_kg_km": Message("desk.library.heading_mass_kg_km"),
    "mass_kg": Message("desk.library.heading_mass_kg"),
    "strength_dan": Message("desk.library.heading_strength_dan"),
    "breaking_dan": Message("desk.library.heading_breaking_dan"),
    "length_m": Message("desk.library.heading_length_m"),
    "length_mm": Message("desk.library.heading_length_mm"),
    "top_cm": Message("desk.library.heading_top_cm"),
    "butt_cm": Message("desk.library.heading_butt_cm"),
    "insulator": Message("desk.library.heading_insulator"),
    "function": Message("desk.library.heading_function"),
    "voltage_kv": Message("desk.library.heading_voltage_kv"),
    "speed_ms": Message("desk.library.heading_speed_ms"),
}


@router.get("/catalog")
def catalog_page(
    page_request: ThePageRequest,
    kind: str = "conductors",
    q: Annotated[str, Query(max_length=200)] = "",
    page: PageNumber = 1,
) -> Response:
    """Lists the items of one kind that hold all the words of `q`."""
    catalog = page_request.catalog
    groups = catalog.groups()
    if kind not in groups:
        raise HTTPException(404)
    items = groups[kind]
    if kind == "assemblies":
        items = {**items, **_assemblies_by_code(catalog)}
    found = _search(items, q)
    paging = Paging(page, len(found))
    return page_request.page(
        "catalog.html",
        kinds=list(groups),
        kind=kind,
        items=paging.of(found),
        columns={key: _HEADINGS[key] for key in _COLUMNS.get(kind, ())},
        paging=paging,
        assembly_svg=assembly_svg,
        in_one_line=in_one_line,
    )


def _assemblies_by_code(catalog: Catalog) -> dict[str, Item]:
    """The assemblies that operators' codes stand for, which the catalog builds when asked."""
    assemblies: dict[str, Item] = {}
    for code in listed_codes():
        assemblies[code] = catalog.item("assemblies", catalog.resolve("assemblies", code))
    return assemblies


def _search(items: Mapping[str, Item], query: str) -> list[tuple[str, Item]]:
    """The items whose name or figures hold every word of the query, in any case or accents."""
    words = fold(query).split()
    if not words:
        return list(items.items())
    found = []
    for name, item in items.items():
        text = fold(f"{name} {item.model_dump(exclude_none=True)}")
        if all(word in text for word in words):
            found.append((name, item))
    return found

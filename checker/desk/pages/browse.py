"""The packs and the catalogs, as the next upload will find them."""

from typing import Annotated

from fastapi import APIRouter, Query, Response
from starlette.exceptions import HTTPException

from checker.common.schema import fold
from checker.desk.catalog_table import columns_of
from checker.desk.paging import PageNumber, Paging
from checker.desk.visit import TheVisit
from checker.packs.entries import entries_of, in_one_line
from checker.service import submissions

router = APIRouter()


@router.get("/packs")
def packs_page(visit: TheVisit) -> Response:
    packs = submissions.current_shelf(visit.service.settings.library).packs
    return visit.page("packs.html", packs=packs)


@router.get("/packs/{pack_id}")
def pack_page(visit: TheVisit, pack_id: str, section: str = "rules") -> Response:
    packs = submissions.current_shelf(visit.service.settings.library).packs
    pack = next((pack for pack in packs if pack.id == pack_id), None)
    if pack is None:
        raise HTTPException(404)
    entries = entries_of(pack)
    if section == "assumed":
        shown = [e for e in entries if e.cited and pack.basis_of(e.cited) == "assumed"]
    else:
        shown = [entry for entry in entries if entry.section == section]
    return visit.page(
        "pack.html", pack=pack, section=section, entries=shown, in_one_line=in_one_line
    )


@router.get("/catalog")
def catalog_page(
    visit: TheVisit,
    kind: str = "conductors",
    q: Annotated[str, Query(max_length=200)] = "",
    page: PageNumber = 1,
) -> Response:
    catalog, _ = submissions.current_shelf(visit.service.settings.library).catalog
    groups = catalog.groups()
    if kind not in groups:
        raise HTTPException(404)
    wanted = fold(q).split()
    found = [
        (name, item)
        for name, item in groups[kind].items()
        if all(word in fold(f"{name} {item.model_dump(exclude_none=True)}") for word in wanted)
    ]
    paging = Paging(page, len(found))
    return visit.page(
        "catalog.html",
        groups=groups,
        kind=kind,
        items=paging.of(found),
        columns=columns_of(kind),
        paging=paging,
        in_one_line=in_one_line,
    )

"""The packs and the catalogs, as the next upload will find them."""

from typing import Annotated

from fastapi import APIRouter, Query, Response
from starlette.exceptions import HTTPException

from checker.catalog.assembly_codes import listed_codes
from checker.common.language import verbatim
from checker.common.messages import Message
from checker.common.schema import fold
from checker.desk.catalog_table import columns_of
from checker.desk.page_request import ThePageRequest
from checker.desk.paging import PageNumber, Paging
from checker.packs.entries import PackEntry, entries_of, in_one_line
from checker.packs.pack import Pack
from checker.packs.rule_chain import ROLE_TITLES, chain_of, names_read_by_rule
from checker.reports.pictures import assembly_svg
from checker.service import submissions
from checker.verdicts.wording import AUTHORITIES

router = APIRouter()

_SECTIONS = {
    "rules": Message("desk.library.section_rules"),
    "parameters": Message("desk.library.section_parameters"),
    "tables": Message("desk.library.section_tables"),
    "site": Message("desk.library.section_site"),
    "states": Message("desk.library.section_states"),
    "hypotheses": Message("desk.library.section_hypotheses"),
    "quantities": Message("desk.library.section_quantities"),
    "assumed": Message("desk.library.section_assumed"),
    "not_checked": Message("desk.library.section_not_checked"),
    "sources": Message("desk.library.section_sources"),
}
_KEYS = {
    "check": verbatim(""),
    "formula": verbatim(""),
    "default": Message("desk.library.key_default"),
    "when": Message("desk.library.key_when"),
    "declared": Message("desk.library.key_declared"),
    "exempt": Message("desk.library.key_exempt"),
    "advisory": Message("desk.library.key_advisory"),
    "choices": Message("desk.library.key_choices"),
    "required": Message("desk.library.key_required"),
    "temperature_c": Message("desk.library.key_temperature_c"),
    "wind_share": Message("desk.library.key_wind_share"),
    "wind_dan_m2": Message("desk.library.key_wind_dan_m2"),
    "ice_mm": Message("desk.library.key_ice_mm"),
    "constant_dan_per_m": Message("desk.library.key_constant_dan_per_m"),
    "initial": Message("desk.library.key_initial"),
    "at": Message("desk.library.key_at"),
    "state": Message("desk.library.key_state"),
    "wind": Message("desk.library.key_wind"),
    "breakage": Message("desk.library.key_breakage"),
    "unbalance": Message("desk.library.key_unbalance"),
    "factors": Message("desk.library.key_factors"),
}


@router.get("/packs")
def packs_page(page_request: ThePageRequest) -> Response:
    packs = submissions.current_library(page_request.service.settings.library).packs
    return page_request.page("packs.html", packs=packs)


@router.get("/packs/{pack_id}")
def pack_page(page_request: ThePageRequest, pack_id: str, section: str = "rules") -> Response:
    pack = _shelved(page_request, pack_id)
    entries = entries_of(pack)
    if section == "assumed":
        shown = [e for e in entries if e.cited and pack.basis_of(e.cited) == "assumed"]
    else:
        shown = [entry for entry in entries if entry.section == section and section in _SECTIONS]
    held = {"assumed", *(entry.section for entry in entries)}
    tabs = {key: title for key, title in _SECTIONS.items() if key in held}
    return page_request.page(
        "pack.html",
        pack=pack,
        section=section,
        tabs=tabs,
        keys=_KEYS,
        entries=shown,
        in_one_line=in_one_line,
    )


@router.get("/packs/{pack_id}/rules/{rule_id}")
def rule_page(page_request: ThePageRequest, pack_id: str, rule_id: str) -> Response:
    pack = _shelved(page_request, pack_id)
    if rule_id not in pack.definition.rules:
        raise HTTPException(404)
    return page_request.page(
        "pack_rule.html",
        pack=pack,
        entry=PackEntry(pack, ("rules", rule_id), pack.tree["rules"][rule_id]),
        authority=AUTHORITIES[pack.authority_of(rule_id)],
        read=names_read_by_rule(pack, rule_id),
        chain=chain_of(pack, rule_id),
        roles=ROLE_TITLES,
        keys=_KEYS,
        in_one_line=in_one_line,
    )


def _shelved(page_request: ThePageRequest, pack_id: str) -> Pack:
    for pack in submissions.current_library(page_request.service.settings.library).packs:
        if pack.id == pack_id:
            return pack
    raise HTTPException(404)


@router.get("/catalog")
def catalog_page(
    page_request: ThePageRequest,
    kind: str = "conductors",
    q: Annotated[str, Query(max_length=200)] = "",
    page: PageNumber = 1,
) -> Response:
    catalog, _ = submissions.current_library(page_request.service.settings.library).catalog
    groups = catalog.groups()
    if kind not in groups:
        raise HTTPException(404)
    if kind == "assemblies":
        codes = {
            c: catalog.item("assemblies", catalog.resolve("assemblies", c)) for c in listed_codes()
        }
        groups[kind] = {**groups[kind], **codes}
    wanted = fold(q).split()
    found = [
        (name, item)
        for name, item in groups[kind].items()
        if all(word in fold(f"{name} {item.model_dump(exclude_none=True)}") for word in wanted)
    ]
    paging = Paging(page, len(found))
    return page_request.page(
        "catalog.html",
        groups=groups,
        kind=kind,
        items=paging.of(found),
        columns=columns_of(kind),
        paging=paging,
        assembly_svg=assembly_svg,
        in_one_line=in_one_line,
    )

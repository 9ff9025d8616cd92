"""The packs and the catalogs, as the next upload will find them."""

from typing import Annotated

from fastapi import APIRouter, Query, Response
from starlette.exceptions import HTTPException

from checker.catalog.assembly_codes import listed_codes
from checker.common.language import Text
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
    "rules": Text("Reglas", "Rules"),
    "parameters": Text("Parámetros", "Parameters"),
    "tables": Text("Tablas", "Tables"),
    "site": Text("Datos del sitio", "Site fields"),
    "states": Text("Estados", "States"),
    "hypotheses": Text("Hipótesis", "Hypotheses"),
    "quantities": Text("Fórmulas", "Formulas"),
    "assumed": Text("Lo supuesto", "What is assumed"),
    "not_checked": Text("No se verifica", "Not checked"),
    "sources": Text("Fuentes", "Sources"),
}
_KEYS = {
    "check": Text("", ""),
    "formula": Text("", ""),
    "default": Text("si el diseño no lo da:", "unless the design gives it:"),
    "when": Text("cuando:", "when:"),
    "declared": Text("si el diseño declara:", "if the design declares:"),
    "exempt": Text("exento si:", "exempt if:"),
    "advisory": Text("solo advierte si:", "only warns if:"),
    "choices": Text("uno de:", "one of:"),
    "required": Text("obligatorio:", "required:"),
    "temperature_c": Text("temperatura (°C):", "temperature (°C):"),
    "wind_share": Text("fracción del viento máximo:", "share of the maximum wind:"),
    "wind_dan_m2": Text("viento (daN/m²):", "wind (daN/m²):"),
    "ice_mm": Text("hielo (mm):", "ice (mm):"),
    "constant_dan_per_m": Text("constante (daN/m):", "constant (daN/m):"),
    "initial": Text("inicial:", "initial:"),
    "at": Text("en:", "at:"),
    "state": Text("estado:", "state:"),
    "wind": Text("viento:", "wind:"),
    "breakage": Text("rotura:", "breakage:"),
    "unbalance": Text("desequilibrio:", "unbalance:"),
    "factors": Text("factores:", "factors:"),
}


@router.get("/packs")
def packs_page(visit: ThePageRequest) -> Response:
    packs = submissions.current_library(visit.service.settings.library).packs
    return visit.page("packs.html", packs=packs)


@router.get("/packs/{pack_id}")
def pack_page(visit: ThePageRequest, pack_id: str, section: str = "rules") -> Response:
    pack = _shelved(visit, pack_id)
    entries = entries_of(pack)
    if section == "assumed":
        shown = [e for e in entries if e.cited and pack.basis_of(e.cited) == "assumed"]
    else:
        shown = [entry for entry in entries if entry.section == section and section in _SECTIONS]
    held = {"assumed", *(entry.section for entry in entries)}
    tabs = {key: title for key, title in _SECTIONS.items() if key in held}
    return visit.page(
        "pack.html",
        pack=pack,
        section=section,
        tabs=tabs,
        keys=_KEYS,
        entries=shown,
        in_one_line=in_one_line,
    )


@router.get("/packs/{pack_id}/rules/{rule_id}")
def rule_page(visit: ThePageRequest, pack_id: str, rule_id: str) -> Response:
    pack = _shelved(visit, pack_id)
    if rule_id not in pack.definition.rules:
        raise HTTPException(404)
    return visit.page(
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


def _shelved(visit: ThePageRequest, pack_id: str) -> Pack:
    for pack in submissions.current_library(visit.service.settings.library).packs:
        if pack.id == pack_id:
            return pack
    raise HTTPException(404)


@router.get("/catalog")
def catalog_page(
    visit: ThePageRequest,
    kind: str = "conductors",
    q: Annotated[str, Query(max_length=200)] = "",
    page: PageNumber = 1,
) -> Response:
    catalog, _ = submissions.current_library(visit.service.settings.library).catalog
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
    return visit.page(
        "catalog.html",
        groups=groups,
        kind=kind,
        items=paging.of(found),
        columns=columns_of(kind),
        paging=paging,
        assembly_svg=assembly_svg,
        in_one_line=in_one_line,
    )

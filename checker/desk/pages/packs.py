"""The pages for reading the rule packs: their list, one pack's entries, and one rule in full.

They show the packs as the next upload would find them, and not those stored with a submission.
"""

from fastapi import APIRouter, Response
from starlette.exceptions import HTTPException

from checker.common.language import verbatim
from checker.common.messages import Message
from checker.desk.page_request import PageRequest, ThePageRequest
from checker.packs.entries import PackEntry, entries_of, in_one_line
from checker.packs.pack import Pack
from checker.packs.rule_chain import ROLE_TITLES, chain_of, names_read_by_rule
from checker.verdicts.wording import AUTHORITIES

router = APIRouter()

# The tabs of a pack's page. Each is a section of the pack, but `assumed` draws on them all.
_SECTION_TITLES = {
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

# The keys of an entry that the pages show, each with the words that introduce its value.
_KEY_LABELS = {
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
    """Lists the packs."""
    return page_request.page("packs.html", packs=page_request.library.packs)


@router.get("/packs/{pack_id}")
def pack_page(page_request: ThePageRequest, pack_id: str, section: str = "rules") -> Response:
    """Shows one section of a pack, with a tab for each of the others that it has."""
    pack = _find_pack(page_request, pack_id)
    entries = entries_of(pack)
    filled_sections = {entry.section for entry in entries} | {"assumed"}
    return page_request.page(
        "pack.html",
        pack=pack,
        section=section,
        tabs={key: title for key, title in _SECTION_TITLES.items() if key in filled_sections},
        entries=[entry for entry in entries if _is_in_tab(entry, section, pack)],
        key_labels=_KEY_LABELS,
        in_one_line=in_one_line,
    )


@router.get("/packs/{pack_id}/rules/{rule_id}")
def rule_page(page_request: ThePageRequest, pack_id: str, rule_id: str) -> Response:
    """Shows a rule with every formula, figure and input that it rests on."""
    pack = _find_pack(page_request, pack_id)
    if rule_id not in pack.definition.rules:
        raise HTTPException(404)
    return page_request.page(
        "pack_rule.html",
        pack=pack,
        entry=PackEntry(pack, ("rules", rule_id), pack.tree["rules"][rule_id]),
        authority=AUTHORITIES[pack.authority_of(rule_id)],
        names_read=names_read_by_rule(pack, rule_id),
        chain=chain_of(pack, rule_id),
        role_titles=ROLE_TITLES,
        key_labels=_KEY_LABELS,
        in_one_line=in_one_line,
    )


def _find_pack(page_request: PageRequest, pack_id: str) -> Pack:
    for pack in page_request.library.packs:
        if pack.id == pack_id:
            return pack
    raise HTTPException(404)


def _is_in_tab(entry: PackEntry, tab: str, pack: Pack) -> bool:
    if tab == "assumed":
        return entry.cited is not None and pack.basis_of(entry.cited) == "assumed"
    return tab in _SECTION_TITLES and entry.section == tab

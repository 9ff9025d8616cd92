"""The names that a reviewer reads for a design's keywords, such as `anchor` or `very_hard`.

A design file uses English keywords for its choices. Findings, tables and drawings print them
through `keyword_name`. To name a new keyword, add it here and to `checker/messages/keywords.yaml`.
"""

from checker.common.language import Text, verbatim
from checker.common.messages import Message

_NAMES = {
    # The function of a structure
    "tangent": Message("keywords.tangent"),
    "angle": Message("keywords.angle"),
    "anchor": Message("keywords.anchor"),
    "terminal": Message("keywords.terminal"),
    # The role of a wire
    "phase": Message("keywords.phase"),
    "neutral": Message("keywords.neutral"),
    "shield": Message("keywords.shield"),
    "messenger": Message("keywords.messenger"),
    # What a span crosses
    "road": Message("keywords.road"),
    "avenue": Message("keywords.avenue"),
    "crops": Message("keywords.crops"),
    "forest": Message("keywords.forest"),
    "rail": Message("keywords.rail"),
    "electrified_rail": Message("keywords.electrified_rail"),
    "river": Message("keywords.river"),
    "navigable_river": Message("keywords.navigable_river"),
    "sports_field": Message("keywords.sports_field"),
    "footbridge": Message("keywords.footbridge"),
    "building": Message("keywords.building"),
    "sports_building": Message("keywords.sports_building"),
    "line": Message("keywords.line"),
    # The area, the soil and the lie of the land
    "urban": Message("keywords.urban"),
    "soft": Message("keywords.soft"),
    "medium": Message("keywords.medium"),
    "hard": Message("keywords.hard"),
    "very_hard": Message("keywords.very_hard"),
    "flat": Message("keywords.flat"),
    "irregular": Message("keywords.irregular"),
    "hill": Message("keywords.hill"),
    "ridge": Message("keywords.ridge"),
    "escarpment": Message("keywords.escarpment"),
    "upwind": Message("keywords.upwind"),
    "downwind": Message("keywords.downwind"),
    # The material of a pole
    "concrete": Message("keywords.concrete"),
    "steel": Message("keywords.steel"),
    "fibreglass": Message("keywords.fibreglass"),
    "wood": Message("keywords.wood"),
    # The covering and the family of a conductor
    "bare": Message("keywords.bare"),
    "covered": Message("keywords.covered"),
    "insulated": Message("keywords.insulated"),
    "copper": Message("keywords.copper"),
    "other": Message("keywords.other"),
    # Choices in the packs and their figures
    "any": Message("keywords.any"),
    "ground": Message("keywords.ground"),
    "design": Message("keywords.design"),
    "least": Message("keywords.least"),
    "width": Message("keywords.width"),
    "depth": Message("keywords.depth"),
    # The shape and the kind of a piece of equipment
    "box": Message("keywords.box"),
    "cylinder": Message("keywords.cylinder"),
    "capacitor": Message("keywords.capacitor"),
    "luminaire": Message("keywords.luminaire"),
    "recloser": Message("keywords.recloser"),
    "switch": Message("keywords.switch"),
    "transformer": Message("keywords.transformer"),
    "telecom": Message("keywords.telecom"),
    # The kind of an insulator
    "clamp": Message("keywords.clamp"),
    "pin": Message("keywords.pin"),
    "post": Message("keywords.post"),
    "spool": Message("keywords.spool"),
    "strain": Message("keywords.strain"),
    "suspension": Message("keywords.suspension"),
    # The parts of a structure
    "equipment": Message("keywords.equipment"),
    "guy": Message("keywords.guy"),
    "insulator": Message("keywords.insulator"),
    "pole": Message("keywords.pole"),
    "wire": Message("keywords.wire"),
    # The kind of an earth electrode
    "rod": Message("keywords.rod"),
    "butt_wrap": Message("keywords.butt_wrap"),
    # Other choices
    "extruded": Message("keywords.extruded"),
    "rolled": Message("keywords.rolled"),
    "single": Message("keywords.single"),
    "daily": Message("keywords.daily"),
    "intact_wind": Message("keywords.intact_wind"),
    "intact_cold": Message("keywords.intact_cold"),
}
_ACRONYMS = ("aac", "aaac", "acar", "acsr")


def keyword_name(keyword: str) -> Text:
    """The name of a keyword in both languages. One that has no name is printed as it is."""
    if keyword in _NAMES:
        return _NAMES[keyword]
    if keyword in _ACRONYMS:
        return verbatim(keyword.upper())
    return verbatim(keyword)

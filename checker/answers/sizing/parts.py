"""Which part of a structure a rule is about, and so which search takes up its failures.

`parts.yaml` says it rule by rule. The rules fall into two sets. Those on the *supports* are about
poles, footings and guys, and most of them need the pole solver. Those on the *wires* are all the
others, about spans, sections and assemblies, and are much quicker to check.
"""

from enum import StrEnum
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.packs.pack import Pack
from checker.verdicts.elements import element_kind_of


class Part(StrEnum):
    """Something that sizing can change at a structure.

    The pole counts as three: its ratings for bending, twist and weight do not grow in step.
    """

    POLE = "pole"
    POLE_TWIST = "pole_twist"
    POLE_WEIGHT = "pole_weight"
    FOOTING = "footing"
    CABLE = "cable"
    ANCHOR = "anchor"
    GUY_ANGLE = "guy_angle"
    GUY_INSULATOR = "guy_insulator"
    EARTHING = "earthing"
    HEIGHT = "height"
    ASSEMBLY = "assembly"


POLE_PARTS = (Part.POLE, Part.POLE_TWIST, Part.POLE_WEIGHT)


class RuleParts(NamedTuple):
    """The parts of which any may be at fault when a rule fails."""

    parts: tuple[Part, ...]
    is_proportional: bool
    """Whether the rule's limit grows in proportion to the strength of the part."""


_OF_AN_UNLISTED_RULE = RuleParts((Part.POLE, Part.FOOTING, Part.CABLE, Part.ANCHOR), False)


@cache
def parts_of(rule: str) -> RuleParts:
    """What may be changed to mend a rule on a structure or a guy."""
    for group in ("proportional", "stepwise"):
        for pattern, names in _listed_rules()[group].items():
            if fnmatchcase(rule, pattern):
                return RuleParts(tuple(map(Part, names)), group == "proportional")
    return _OF_AN_UNLISTED_RULE


def is_binding(pack: Pack, rule: str) -> bool:
    """Whether a rule can keep a design from passing."""
    return not pack.definition.rules[rule].advisory


def is_on_supports(pack: Pack, rule: str) -> bool:
    """Whether it is a binding rule that a stronger pole, footing or guy may mend."""
    if element_kind_of(pack, pack.definition.rules[rule].each) not in ("structure", "guy"):
        return False
    mends_it = set(parts_of(rule).parts) - {Part.HEIGHT, Part.ASSEMBLY}
    return is_binding(pack, rule) and bool(mends_it)


def is_statics_of_guys(pack: Pack, rule: str) -> bool:
    """Whether it is one of the few binding rules by which new guys are first fitted."""
    return rule in _listed_rules()["statics_of_guys"] and is_binding(pack, rule)


def is_on_wires(pack: Pack, rule: str) -> bool:
    """Whether it is a binding rule that is not on the supports."""
    return is_binding(pack, rule) and not is_on_supports(pack, rule)


@cache
def _listed_rules() -> Any:
    return read_document(SourceFile.read(Path(__file__).with_name("parts.yaml"))).tree

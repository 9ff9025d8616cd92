"""Stops a pass on free text that may bear on the design, and that no doubt accounts for.

No list of words could hold all that a remark may say. So the burden is on the text: a figure or a
word of the trade makes it unread input, unless it is part of something known to be harmless, such
as an address or a date. The patterns are under «Open remarks» in notation.yaml.
"""

import re
from collections.abc import Set

from checker.common.schema import fold
from checker.readers.tables.columns.unread_cells import subjects_of_prose
from checker.readers.tables.notation import contains, looks_like, without

BETWEEN_CLAUSES = re.compile(r"(?<!\bNo)(?<!\bno)[.;,]\s+| y (?!\d)| and |\n")

_JUDGED_ELSEWHERE = "names_guy|guy_code|names_equipment|sure_pole|names_conductor|names_voltage"
_NAME_OR_WORD = re.compile(r"\w+(?:[-./]\w+)*")
_DIGIT = re.compile(r"\d")


def may_bear_on_the_design(text: str, names: Set[str]) -> bool:
    """Whether a text says more than its doubts do. `names` are the structures' own, folded."""
    if has_a_word_of_the_trade(text) or looks_like("removed|names_hung_thing", text):
        return True
    for clause in BETWEEN_CLAUSES.split(without("harmless_phrase", text)):
        rest = _NAME_OR_WORD.sub(lambda word: _unless_a_name(word[0], names), clause)
        gives_something = _DIGIT.search(rest) or contains("material_word", rest)
        if gives_something and not _is_judged_elsewhere(clause):
            return True
    return False


def has_a_word_of_the_trade(text: str) -> bool:
    """Whether a text speaks of tensions, soil, wind or the like."""
    return bool(contains("trade_word", without("harmless_phrase", text)))


def _is_judged_elsewhere(clause: str) -> bool:
    return bool(subjects_of_prose(clause) or looks_like(_JUDGED_ELSEWHERE, clause))


def _unless_a_name(word: str, names: Set[str]) -> str:
    """A bare number is kept, since it may be a figure even where a structure has that name."""
    is_a_name = fold(word) in names and any(map(str.isalpha, word))
    return "" if is_a_name else word

"""A pack's `findings`: the causes that verdicts are grouped by, and the sentence of each."""

import re
from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import model_validator

from checker.common.language import LANGUAGES
from checker.common.schema import Flag, Model
from checker.packs.expression import parse
from checker.packs.fields import ONE_OR_MORE, Formula, Id, Identifier, Wording

SLOT = re.compile(r"\{([^{}]*)\}")
OF_THE_VERDICT = ("demand", "limit", "gap", "times", "under", "effects")
"""The slots that are not formulas."""
SCALED = "* times"
"""Ends a formula that is to grow with the utilisation: the strength that would be enough."""


class Cause(Model):
    title: Wording
    """Names it where it is found on many elements."""
    says: Wording
    """What is wrong, to follow «F4: ». A {slot} is one of OF_THE_VERDICT, or a formula."""
    mend: Wording | None = None
    rules: tuple[Id, ...] = ()
    """Those whose verdicts raise it. The gravest gives the figures."""
    part_of: Annotated[tuple[Identifier, ...], ONE_OR_MORE] = ()
    """Causes that say the same: it joins in silence the first of them found on its element."""
    explains: tuple[Identifier, ...] = ()
    """Causes that it takes in on the same element; {effects} tells the first of them."""
    each: Identifier = "structure"
    """What its formulas are about: the rules' own subject, or their element."""
    when: Formula | None = None
    only_abnormal: Flag = False
    """It takes in a cause only where no normal hypothesis raised that one."""

    @model_validator(mode="after")
    def _slots_parse(self) -> Self:
        for _, formula in self.formulas():
            parse(formula)
        return self

    def formulas(self) -> Iterator[tuple[str, str]]:
        """Those in its slots, each after the key that holds it."""
        for key, words in (("says", self.says), ("mend", self.mend)):
            slots = (s for lang in LANGUAGES for s in SLOT.findall(words(lang))) if words else ()
            for slot in dict.fromkeys(slots):
                if slot not in OF_THE_VERDICT:
                    yield key, slot.removesuffix(SCALED)

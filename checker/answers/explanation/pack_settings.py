"""TODO"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from checker.answers.explanation.tree import LoadCaseSummary, StepSource
from checker.answers.explanation.values import Value
from checker.common.language import Text


@dataclass(frozen=True)
class PackSetting:
    """A figure that the pack sets on the way to a verdict, whether or not it is printed."""

    title: Text
    definition: object
    """Equal in two packs that set it in the same way."""
    asked: bool
    """The engine leaves it to every pack to define, as it does the wind's pressure."""
    value: Value
    unit: str
    source: StepSource
    within: tuple[str, ...]
    """The ids of the quantities that it was first needed for."""


PackSettings = dict[tuple[str, tuple[str, int] | None], PackSetting]
"""By id, and by subject and row where it has them."""


class PackInputs(NamedTuple):
    """What a pack brings to a verdict: all that can make another pack's differ from it."""

    case: LoadCaseSummary | None
    settings: PackSettings
    about: Callable[[Iterable[tuple[str, int]]], Text | None]
    """Says which wire, surface or state some rows are."""

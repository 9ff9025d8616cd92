"""What a pack sets on the way to a verdict, such as a wind pressure or a safety factor.

`answers/comparison` uses this to say why two packs disagree. It cannot read them off the tree,
which leaves out factors of 1 and steps that only rename a value, so the tracer records them here.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

from checker.answers.explanation.tree import (
    Expression,
    LoadCaseSummary,
    Step,
    StepSource,
    SubjectRow,
    steps_in_order,
)
from checker.answers.explanation.values import Value
from checker.common.language import Text
from checker.packs.expression import parse
from checker.packs.vocabulary import load_vocabulary
from checker.sheet.sheet import Sheet


@dataclass(frozen=True)
class PackSetting:
    """One value that a pack sets, whether or not the explanation prints it."""

    title: Text
    definition: object
    """Something that is equal in two packs if they set the value in the same way."""
    required_of_every_pack: bool
    """Whether the engine asks every pack to define it, as it does the wind's pressure."""
    value: Value
    unit: str
    source: StepSource
    needed_for: tuple[str, ...]
    """The ids of the quantities that were being worked out when it was first needed."""


PackSettings = dict[tuple[str, SubjectRow | None], PackSetting]
"""Settings by the id of their step and, where they belong to one, by their row of the network."""


class PackInputs(NamedTuple):
    """The load case and the pack's settings behind a verdict, to compare with another pack's."""

    case: LoadCaseSummary | None
    settings: PackSettings
    about: Callable[[Iterable[SubjectRow]], Text | None]
    """Says which wires, surfaces or states some rows are."""


class SettingRecorder:
    """Collects the settings that one trace meets. Of each it keeps the first."""

    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._within: list[str] = []
        self.settings: PackSettings = {}

    @contextmanager
    def within(self, step: Step) -> Iterator[None]:
        """Mark what is recorded inside the block as needed for this step."""
        self._within.append(step.id)
        yield
        self._within.pop()

    def record(self, step: Step, definition: object) -> None:
        """Record a parameter or a cell of a table."""
        self._add(step, step.source, definition, asked=False)

    def record_quantity(
        self, subject: str, name: str, step: Step, formula: Expression | None
    ) -> None:
        """Record a quantity, if a formula or a default gave it. `formula` is that one, traced."""
        term = self._sheet.pack.subjects[subject].quantities[name]
        written = term.default if step.origin == "default" else term.formula
        if not written:
            return
        source = step.source
        if term.origin == "pack" and formula and not source.citations:
            # The pack has cited the figures of the formula rather than the formula itself.
            inner = [used.source for used in steps_in_order(formula) if used.origin != "catalog"]
            source = StepSource.merged(*inner)
        definition = step.value if subject == "hypothesis" else parse(written)
        common_term = load_vocabulary().subjects[subject].quantities.get(name)
        asked = common_term is not None and common_term.origin == "pack"
        self._add(step, source, definition, asked=asked)

    def _add(self, step: Step, source: StepSource, definition: object, *, asked: bool) -> None:
        setting = PackSetting(
            step.heading, definition, asked, step.value, step.unit, source, tuple(self._within)
        )
        self.settings.setdefault((step.id, self._network_row(step)), setting)

    def _network_row(self, step: Step) -> SubjectRow | None:
        """Only the network's rows are the same under every pack, so only they can be matched."""
        for subject, row in step.rows:
            if subject in self._sheet.network.tables:
                return subject, row
        return None

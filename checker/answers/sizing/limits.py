"""What sizing may not do: because the user ruled it out, or because an earlier attempt did harm."""

from collections.abc import Collection
from dataclasses import dataclass, field

from checker.answers.edits import Edit
from checker.design.change_kinds import ChangeKind


@dataclass
class Limits:
    """The changes that are ruled out. The searches read it, and the strategy adds to it."""

    kinds: Collection[ChangeKind] = ()
    fixed_wires: set[str] = field(default_factory=set)
    """The ids of the structures at which no change may move a wire."""
    fixed_structures: set[str] = field(default_factory=set)
    """The ids of the structures that may not change at all."""
    fixed_tensions: set[str] = field(default_factory=set)
    """The ids of the routes that must keep their tensions."""
    undivided_spans: set[frozenset[str]] = field(default_factory=set)
    """The ends of the spans in which no pole may be added."""
    span_remedies: list[Edit] = field(default_factory=list)
    """Remedies for spans that are set aside, to see whether another is cheaper in the end."""

    def allows(self, kind: ChangeKind) -> bool:
        """Whether the user allows a kind of change."""
        return kind not in self.kinds

    def may_move_wires(self, structure_id: str) -> bool:
        """Whether a structure may get another length, depth, frame or assembly."""
        return structure_id not in self.fixed_wires and structure_id not in self.fixed_structures

    def count(self) -> int:
        """How many things are ruled out at particular places."""
        at_structures = len(self.fixed_wires) + len(self.fixed_structures)
        return at_structures + len(self.fixed_tensions) + len(self.undivided_spans)

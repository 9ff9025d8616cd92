"""Who is asking."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Caller:
    name: str | None
    """The owner of what this caller submits; None where there are no accounts."""
    sees_all: bool
    """Sees, and may review, every submission."""
    administers: bool = False
    firm: str | None = None


LOCAL = Caller(name=None, sees_all=True, administers=True)

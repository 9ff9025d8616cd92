"""Who is asking.

Why a caller is turned away.
"""

from dataclasses import dataclass

from checker.common.messages import Message
from checker.service.refusals import ForbiddenError


@dataclass(frozen=True)
class Caller:
    name: str | None
    """The owner of what this caller submits; None where there are no accounts."""
    sees_all: bool
    """Sees, and may review, every submission."""
    administers: bool = False
    firm: str | None = None


LOCAL_CALLER = Caller(name=None, sees_all=True, administers=True)


def require_reviewer(caller: Caller) -> None:
    if not caller.sees_all:
        raise ForbiddenError.because(Message("access.reviewers_only"))


def require_administrator(caller: Caller) -> None:
    if not caller.administers:
        raise ForbiddenError.because(Message("access.administrators_only"))

"""Who is making a request, and the checks of what their role allows."""

from dataclasses import dataclass

from checker.common.messages import Message
from checker.service.refusals import ForbiddenError


@dataclass(frozen=True)
class Caller:
    """The person behind a request. `access.identity` works it out from a login or a token."""

    name: str | None
    """The account's name, which owns what this caller submits. None where there are no accounts."""
    sees_all: bool
    """Whether the caller sees, and may review, every submission."""
    administers: bool = False
    """Whether the caller may manage accounts and erase submissions."""
    firm: str | None = None
    """The members of a firm see each other's submissions."""


LOCAL_CALLER = Caller(name=None, sees_all=True, administers=True)
"""Whoever works at the service's own machine with no account, and the service itself."""


def require_reviewer(caller: Caller) -> None:
    """Refuses a caller who is neither a reviewer nor an administrator."""
    if not caller.sees_all:
        raise ForbiddenError.because(Message("access.reviewers_only"))


def require_administrator(caller: Caller) -> None:
    """Refuses a caller who is not an administrator."""
    if not caller.administers:
        raise ForbiddenError.because(Message("access.administrators_only"))

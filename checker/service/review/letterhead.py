"""The operator's name and logo. They travel with the job, since workers share no disk."""

from dataclasses import dataclass
from typing import Any

from checker.common.source import SourceFile
from checker.service.review.case import Case
from checker.service.store.blobs import Packed, get_blob, put_blobs
from checker.service.store.database import Store
from checker.service.submissions import Followup


@dataclass(frozen=True)
class Letterhead:
    operator: str | None
    logo: bytes | None
    """PNG, JPEG or SVG."""
    desk_url: str | None
    """Where its code can be confirmed."""


def letter_wanted(case: Case) -> Followup:
    """A draft is made again after each deed; a decision's letter stays the same."""
    settings, review, logo = case.service.settings, case.review, None
    if settings.operator_logo:
        logo = Packed.of(SourceFile.read(settings.operator_logo).content)
        with case.service.store.writing() as session:
            put_blobs(session, [logo])
    arguments = {
        "language": case.language,
        "entry": (review.decision or review.entries[-1]).id,
        "operator": settings.operator_name,
        "logo": logo and logo.sha256,
        "desk_url": settings.public_url,
    }
    return Followup("letter", arguments, checks=len(case.submission.checks))


def letterhead_of(store: Store, arguments: dict[str, Any]) -> Letterhead:
    with store.reading() as session:
        logo = get_blob(session, arguments["logo"]) if arguments["logo"] else None
    return Letterhead(arguments["operator"], logo, arguments["desk_url"])

"""One verdict: its calculation, clause and proposed mend, and what is said and decided of it."""

from dataclasses import dataclass
from typing import Annotated, Any, get_args

from fastapi import APIRouter, Depends, Response

from checker.common.problems import InputError
from checker.desk import live
from checker.desk.deeds import Reach, within_reach
from checker.desk.dossier import TheDossier
from checker.desk.results import Row, StoredReport
from checker.desk.review import VerdictId
from checker.desk.visit import refused, see
from checker.service.access.tables import Entry

VERDICT = "/submissions/{submission_id}/verdicts/{position}/{number}"
router = APIRouter(prefix=VERDICT)

_REACHES: tuple[Reach, ...] = get_args(Reach)


@dataclass
class _Opened:
    dossier: TheDossier
    position: int
    number: int

    @property
    def id(self) -> VerdictId:
        return self.position, self.number

    @property
    def address(self) -> str:
        return f"{self.dossier.address}/verdicts/{self.position}/{self.number}"

    @property
    def report(self) -> StoredReport:
        return self.dossier.report(self.position)

    @property
    def row(self) -> Row:
        return self.report.row(self.number)


TheVerdict = Annotated[_Opened, Depends()]


@router.get("")
def verdict_page(verdict: TheVerdict) -> Response:
    return _page(verdict)


@router.post("/comment")
def comment(verdict: TheVerdict) -> Response:
    try:
        verdict.dossier.deeds.comment(verdict.dossier.visit.field("comment"), verdict.id)
    except InputError as error:
        return _page(verdict, **refused(error))
    return see(verdict.address)


@router.post("/waive")
def waive(verdict: TheVerdict) -> Response:
    visit = verdict.dossier.visit
    reach = next((r for r in _REACHES if r == visit.field("reach")), _REACHES[0])
    try:
        verdict.dossier.deeds.waive(verdict.id, visit.field("reason"), reach)
    except InputError as error:
        return _page(verdict, **refused(error))
    return see(verdict.address)


@router.post("/withdraw")
def withdraw(verdict: TheVerdict) -> Response:
    verdict.dossier.deeds.withdraw_waiver(verdict.id, bool(verdict.dossier.visit.field("whole")))
    return see(verdict.address)


def _page(verdict: _Opened, **refusal: Any) -> Response:
    dossier, report, row = verdict.dossier, verdict.report, verdict.row
    unwaived = dossier.review.unwaived(verdict.position, report)
    place = row.gravity, row.number
    following = (other for other in unwaived if (other.gravity, other.number) > place)
    return dossier.page(
        "verdict.html",
        verdict=verdict,
        position=verdict.position,
        report=report,
        row=row,
        reaches={reach: len(within_reach(row, unwaived, reach)) for reach in _REACHES},
        most_sized=live.MOST_STRUCTURES,
        following=next(following, None),
        said_before=_said_before(verdict),
        **refusal,
    )


def _said_before(verdict: _Opened) -> list[Entry]:
    """Of the same verdict in the last revision. Its waiver does not carry over."""
    previous, key = verdict.dossier.previous, verdict.row.key
    pack_id = verdict.dossier.submission.checks[verdict.position].pack_id
    if previous is None or (then := previous.position_of(pack_id)) is None:
        return []
    report = previous.report(then)
    threads = previous.review.threads.items()
    return next((said for (at, n), said in threads if at == then and report.row(n).key == key), [])

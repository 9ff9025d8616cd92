"""The operator's name and logo. They travel with the job, since workers share no disk.

The letter of observations: the decision, what is to be mended and what was waived.

Like findings share one numbered observation, so it stays short whatever the design's size.
"""

import json
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from itertools import compress
from pathlib import Path
from typing import Any

from checker import reports
from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.source_file import SourceFile
from checker.common.version import VERSION
from checker.reports import summary
from checker.reports.outline import FindingGroup, group_findings
from checker.service.review.case import ReviewCase
from checker.service.review.stored_reports import ReportView
from checker.service.state_names import LOCAL_USER, STATES
from checker.service.store.blobs import CompressedBlob, get_blob, put_blobs
from checker.service.store.database import Store
from checker.service.store.tables import LogEntry
from checker.service.submissions import JobRequest
from checker.verdicts.findings import Finding


@dataclass(frozen=True)
class Letterhead:
    operator: str | None
    logo: bytes | None
    """PNG, JPEG or SVG."""
    desk_url: str | None
    """Where its code can be confirmed."""


def letter_job(case: ReviewCase) -> JobRequest:
    """A draft is made again after each deed; a decision's letter stays the same."""
    settings, review, logo = case.service.settings, case.review, None
    if settings.operator_logo:
        logo = CompressedBlob.of(SourceFile.read(settings.operator_logo).content)
        with case.service.store.writing() as session:
            put_blobs(session, [logo])
    arguments = {
        "language": case.language,
        "entry": (review.decision or review.entries[-1]).id,
        "operator": settings.operator_name,
        "logo": logo and logo.sha256,
        "desk_url": settings.public_url,
    }
    return JobRequest("letter", arguments, checks=len(case.submission.checks))


def letterhead_of(store: Store, arguments: dict[str, Any]) -> Letterhead:
    with store.reading() as session:
        logo = get_blob(session, arguments["logo"]) if arguments["logo"] else None
    return Letterhead(arguments["operator"], logo, arguments["desk_url"])


_MOST_NAMED = 300
_TEMPLATE = Path(__file__).with_name("letter.typ")
_FONTS = Path(reports.__file__).with_name("fonts")

_RULINGS = {
    "approved": Message("letter.ruling_approved"),
    "returned": Message("letter.ruling_returned"),
}
_FACTS = (
    Message("letter.project"),
    Message("letter.submitter"),
    Message("letter.filing_number"),
    Message("letter.submission"),
    Message("letter.file"),
)
_HEADINGS = {
    False: Message("letter.heading_false"),
    True: Message("letter.heading_true"),
}
_WORDS = {
    "mend": Message("letter.word_mend"),
    "waivers": Message("letter.word_waivers"),
    "comments": Message("letter.word_comments"),
    "advice": summary.ADVICE,
    "not_checked": Message("letter.word_not_checked"),
    "footer": Message("letter.word_footer", version=VERSION),
}


def letter_pdf(case: ReviewCase, letterhead: Letterhead) -> bytes:
    import typst

    # As data, never as markup, so that nothing a user wrote is typeset as a command.
    inputs = {"letter": json.dumps(letter_contents(case) | _heading(case, letterhead))}
    return typst.compile(
        _TEMPLATE, font_paths=[_FONTS], ignore_system_fonts=True, sys_inputs=inputs
    )


def _heading(case: ReviewCase, letterhead: Letterhead) -> dict[str, Any]:
    code = case.letter_code
    where = f"{letterhead.desk_url}/letters" if letterhead.desk_url else Message("letter.the_page")
    return {
        "operator": letterhead.operator,
        "logo": letterhead.logo and list(letterhead.logo),
        "code": code and Message("letter.code", code=code, where=where)(case.language),
    }


def letter_contents(case: ReviewCase) -> dict[str, Any]:
    submission, language, decision = case.submission, case.language, case.review.decision
    checks = submission.checks
    positions = decision.details["positions"] if decision else range(len(checks))
    others = ", ".join(check.pack_id for check in checks if check.position not in positions)
    revision = Message("letter.revision", n=len(case.earlier) + 1)(language)
    facts = (
        f"{submission.name} ({revision})",
        submission.owner or LOCAL_USER(language),
        submission.filing_number,
        f"{submission.id}, {_moment(submission.created_at)}",
        f"{submission.design_file}, SHA-256 {submission.design_blob[:16]}",
    )
    first = case.report(0)
    general = (e for e in _comments(case) if "verdicts" not in e.details)
    return {
        "language": language,
        "title": Message("letter.title")(language),
        "words": {key: text(language) for key, text in _WORDS.items()},
        "facts": [[name(language), fact] for name, fact in zip(_FACTS, facts, strict=True) if fact],
        "ruling": _ruling(decision)(language),
        "decision": decision and _signed(decision, language),
        "not_under": others and Message("letter.not_under", packs=others)(language),
        "scope": summary.scope_sentences(first.design, first.summary, language),
        "packs": [_pack(case, position) for position in positions],
        "comments": [_signed(entry, language) for entry in general],
    }


def _ruling(decision: LogEntry | None) -> Text:
    if decision is None:
        return Message("letter.undecided")
    return (
        Message("letter.with_waivers")
        if decision.details.get("waived")
        else _RULINGS[decision.action]
    )


def _pack(case: ReviewCase, position: int) -> dict[str, Any]:
    report, language = case.report(position), case.language
    told, waivers = report.summary, case.review.waivers
    pending: list[Finding] = []
    waived: dict[LogEntry, list[Finding]] = defaultdict(list)
    for finding in report.findings:
        granted = [waivers.get((position, number)) for number in finding.verdicts]
        pending += [finding] * (None in granted)
        for waiver in dict.fromkeys(filter(None, granted)):
            waived[waiver].append(
                _covered(report, finding, [one is waiver for one in granted], language)
            )
    remarks = [entry for entry in _comments(case) if entry.details.get("position") == position]
    return {
        "title": "{title} ({id} {version})".format_map(told["pack"]),
        "status": Message("letter.computed", status=STATES[told["status"]])(language),
        "caveats": list(summary.caveats(told, language)),
        "observations": [
            {"heading": _HEADINGS[folds[0].worst.existing](language)}
            | {"items": [_observation(report, fold, language) for fold in folds]}
            for _, folds in summary.apart(group_findings(pending))
        ],
        "waivers": [
            _signed(waiver, language)
            | {"items": [_observation(report, fold, language) for fold in group_findings(findings)]}
            for waiver, findings in waived.items()
        ],
        "comments": [
            _signed(entry, language)
            | {"about": f"{entry.details['element']}, {report.title(entry.details['rule'])}"}
            for entry in remarks
        ],
        "advice": [fold.line(language) for fold in group_findings(report.advice)],
        "not_checked": summary.not_checked(told),
    }


def _observation(report: ReportView, fold: FindingGroup, language: Language) -> dict[str, Any]:
    return {
        "text": fold.line(language, _MOST_NAMED),
        "mend": fold.worst.mend,
        "grounds": summary.grounds_of(fold, report.summary, language),
    }


def _covered(
    report: ReportView, finding: Finding, is_covered: list[bool], language: Language
) -> Finding:
    """A waiver of only some of a finding's verdicts must not read as one of it all."""
    if all(is_covered):
        return finding
    rows = map(report.row, compress(finding.verdicts, is_covered))
    names = "; ".join(
        f"{report.title(row.rule)}, {report.under(row.hypothesis)}".strip(", ") for row in rows
    )
    return finding._replace(text=finding.text + Message("letter.only", names=names)(language))


def _comments(case: ReviewCase) -> Iterable[LogEntry]:
    """Those made before the decision: a letter once sent must not change."""
    decision = case.review.decision
    said = (entry for entry in case.review.entries if entry.action == "commented")
    return (entry for entry in said if decision is None or entry.id < decision.id)


def _signed(entry: LogEntry, language: Language) -> dict[str, Any]:
    by = f"{entry.actor or LOCAL_USER(language)}, {_moment(entry.at)}"
    return {"text": entry.details["text"], "by": by}


def _moment(at: datetime) -> str:
    """In the server's time zone, which it names."""
    return f"{at.astimezone():%Y-%m-%d %H:%M (UTC%z)}"

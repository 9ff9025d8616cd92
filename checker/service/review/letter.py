"""The letter of observations: the decision, what is to be mended, and what was waived.

A page asks for it with `letter_request`, and a worker runs `letter_pdf_job`. This module gathers
its words as plain data, and `letter.typ` sets them. Like findings share one numbered observation,
as in every outline of findings, so the letter stays short whatever the design's size.
"""

import json
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

from checker import reports
from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.source_file import SourceFile
from checker.common.version import VERSION
from checker.reports import summary
from checker.reports.outline import WARNINGS_HEADING, Observation, observations_of, sections_of
from checker.reports.view import ReportView
from checker.service.caller import LOCAL_CALLER
from checker.service.queue.job_types import CONTENT, JobCost, JobResult, RunningJob, job_type
from checker.service.review.case import ReviewCase
from checker.service.state_names import LOCAL_USER, STATES
from checker.service.store.blobs import CompressedBlob, get_blob, put_blobs
from checker.service.store.database import Store
from checker.service.store.tables import LogEntry
from checker.service.submissions import JobRequest
from checker.verdicts.findings import Finding

_TEMPLATE = Path(__file__).with_name("letter.typ")
_FONTS = Path(reports.__file__).with_name("fonts")

_MAX_ELEMENTS_NAMED = 300

# The fixed words that the template sets, by the names that it knows them by.
_TEMPLATE_WORDS = {
    "mend": Message("letter.proposed_mend"),
    "waivers": Message("letter.waivers_heading"),
    "comments": Message("letter.comments_heading"),
    "advice": WARNINGS_HEADING,
    "not_checked": Message("letter.not_checked_heading"),
    "footer": Message("letter.footer", version=VERSION),
}


@dataclass(frozen=True)
class Letterhead:
    """Whose letter it is. This travels with the job, since workers share no disk with the API."""

    operator: str | None
    logo: bytes | None
    """PNG, JPEG or SVG."""
    desk_url: str | None
    """Where the letter's code can be confirmed."""


def letter_request(case: ReviewCase) -> JobRequest:
    """A request for the job that makes a case's letter, under the service's letterhead."""
    settings = case.service.settings
    review = case.review
    logo_sha256 = None
    if settings.operator_logo:
        logo = CompressedBlob.of(SourceFile.read(settings.operator_logo).content)
        with case.service.store.writing() as session:
            put_blobs(session, [logo])
        logo_sha256 = logo.sha256

    # The same arguments give the same job. So a draft is made again after each entry in the log,
    # and a decision's letter stays as it is.
    last_entry = review.decision or review.entries[-1]
    return letter_pdf_job.request(
        language=case.language,
        entry=last_entry.id,
        operator=settings.operator_name,
        logo=logo_sha256,
        desk_url=settings.public_url,
    )


@job_type("letter", JobCost(checks=1, per_pack=True))
def letter_pdf_job(running: RunningJob) -> JobResult:
    """Writes the letter of observations as a PDF."""
    service = running.service
    case = ReviewCase(service, LOCAL_CALLER, running.arguments["language"], running.submission)
    letterhead = _letterhead_of(service.store, running.arguments)
    return JobResult({CONTENT: letter_pdf(case, letterhead)})


def _letterhead_of(store: Store, arguments: dict[str, Any]) -> Letterhead:
    """The letterhead that `letter_request` put in a job's arguments."""
    logo = None
    if arguments["logo"]:
        with store.reading() as session:
            logo = get_blob(session, arguments["logo"])
    return Letterhead(arguments["operator"], logo, arguments["desk_url"])


def letter_pdf(case: ReviewCase, letterhead: Letterhead) -> bytes:
    """The letter as the review now stands. With no decision yet, it is marked as a draft."""
    import typst  # Only a worker needs it.

    # The words go as data, so that nothing a user wrote is typeset as a command.
    contents = letter_contents(case) | _letterhead_contents(case, letterhead)
    return typst.compile(
        _TEMPLATE,
        font_paths=[_FONTS],
        ignore_system_fonts=True,
        sys_inputs={"letter": json.dumps(contents)},
    )


def letter_contents(case: ReviewCase) -> dict[str, Any]:
    """All that the letter says, apart from its letterhead and its code."""
    language = case.language
    decision = case.review.decision
    positions = _positions_covered(case)
    general_comments = [entry for entry in _comments(case) if "verdicts" not in entry.details]
    return {
        "language": language,
        "title": Message("letter.title")(language),
        "words": {name: text(language) for name, text in _TEMPLATE_WORDS.items()},
        "facts": _facts(case),
        "ruling": _ruling(decision)(language),
        "decision": _signed(decision, language) if decision else None,
        "not_under": _packs_not_covered(case, positions),
        "scope": summary.describe_scope(case.report(0).scope, language),
        "packs": [_pack_contents(case, position) for position in positions],
        "comments": [_signed(entry, language) for entry in general_comments],
    }


def _letterhead_contents(case: ReviewCase, letterhead: Letterhead) -> dict[str, Any]:
    return {
        "operator": letterhead.operator,
        # JSON has no bytes, so the picture goes as a list of numbers.
        "logo": list(letterhead.logo) if letterhead.logo else None,
        "code": _code_sentence(case, letterhead),
    }


def _code_sentence(case: ReviewCase, letterhead: Letterhead) -> str | None:
    code = case.letter_code
    if code is None:
        return None
    where: Text | str = Message("letter.confirmation_page")
    if letterhead.desk_url:
        where = f"{letterhead.desk_url}/letters"
    return Message("letter.verification_code", code=code, where=where)(case.language)


def _positions_covered(case: ReviewCase) -> list[int]:
    """The packs that the decision was made under. A draft covers them all."""
    if case.review.decision:
        return list(case.review.decision.details["positions"])
    return [check.position for check in case.submission.checks]


def _packs_not_covered(case: ReviewCase, positions: list[int]) -> str:
    others = [check.pack_id for check in case.submission.checks if check.position not in positions]
    if not others:
        return ""
    return Message("letter.packs_not_covered", packs=", ".join(others))(case.language)


def _facts(case: ReviewCase) -> list[list[str]]:
    """The labels and values that say which design the letter is about."""
    submission = case.submission
    language = case.language
    revision = Message("letter.revision", n=len(case.earlier) + 1)(language)
    design_hash = submission.design_blob[:16]
    facts = [
        (Message("letter.project"), f"{submission.name} ({revision})"),
        (Message("letter.submitter"), submission.owner or LOCAL_USER(language)),
        (Message("letter.filing_number"), submission.filing_number),
        (Message("letter.submission"), f"{submission.id}, {_local_time(submission.created_at)}"),
        (Message("letter.file"), f"{submission.design_file}, SHA-256 {design_hash}"),
    ]
    return [[label(language), value] for label, value in facts if value]


def _ruling(decision: LogEntry | None) -> Text:
    if decision is None:
        return Message("letter.ruling_draft")
    if decision.action == "returned":
        return Message("letter.ruling_returned")
    if decision.details.get("waived"):
        return Message("letter.ruling_approved_with_waivers")
    return Message("letter.ruling_approved")


def _pack_contents(case: ReviewCase, position: int) -> dict[str, Any]:
    """The part of the letter that is about one pack."""
    report = case.report(position)
    status = Message("letter.computed_status", status=STATES[report.status])
    return {
        "title": report.pack.full_title,
        "status": status(case.language),
        "caveats": summary.caveats(report),
        "observations": _open_observations(case, position),
        "waivers": _waivers(case, position),
        "comments": _verdict_comments(case, position),
        "advice": [warning.sentence() for warning in observations_of(report, report.advice)],
        "not_checked": summary.not_checked_titles(report),
    }


def _open_observations(case: ReviewCase, position: int) -> list[dict[str, Any]]:
    """What the designer must attend to: the outline of the findings that are not wholly waived."""
    report = case.report(position)
    open_findings = [report.findings[number] for number in case.open_findings(position)]
    sections = []
    for section in sections_of(observations_of(report, open_findings)):
        if section.is_existing:
            heading = Message("letter.existing_observations_heading")
        else:
            heading = Message("letter.observations_heading")
        sections.append({"heading": heading(case.language), "items": _items(section.observations)})
    return sections


def _waivers(case: ReviewCase, position: int) -> list[dict[str, Any]]:
    """Each waiver in force, with its reason and the findings that it covers."""
    report = case.report(position)
    findings_by_waiver: dict[LogEntry, list[Finding]] = defaultdict(list)
    for finding in report.findings:
        verdicts_by_waiver: dict[LogEntry, list[int]] = defaultdict(list)
        for number in finding.verdicts:
            waiver = case.review.waivers.get((position, number))
            if waiver:
                verdicts_by_waiver[waiver].append(number)
        for waiver, numbers in verdicts_by_waiver.items():
            findings_by_waiver[waiver].append(_as_far_as_waived(report, finding, numbers))

    waivers = []
    for waiver, findings in findings_by_waiver.items():
        items = _items(observations_of(report, findings))
        waivers.append({**_signed(waiver, case.language), "items": items})
    return waivers


def _as_far_as_waived(report: ReportView, finding: Finding, waived: list[int]) -> Finding:
    """A waiver of only some of a finding's verdicts must not read as a waiver of it all."""
    if len(waived) == len(finding.verdicts):
        return finding
    names = []
    for number in waived:
        verdict = report.verdicts[number]
        name = f"{report.rule_title(verdict.rule)}, {report.hypothesis_name(verdict.hypothesis)}"
        names.append(name.strip(", "))
    covers_only = Message("letter.waiver_covers_only", names="; ".join(dict.fromkeys(names)))
    return finding._replace(text=finding.text + covers_only(report.language))


def _items(observations: Iterable[Observation]) -> list[dict[str, Any]]:
    return [
        {"text": one.sentence(_MAX_ELEMENTS_NAMED), "mend": one.mend, "authority": one.authority}
        for one in observations
    ]


def _verdict_comments(case: ReviewCase, position: int) -> list[dict[str, Any]]:
    report = case.report(position)
    comments = []
    for entry in _comments(case):
        if entry.details.get("position") == position:
            about = f"{entry.details['element']}, {report.rule_title(entry.details['rule'])}"
            comments.append({**_signed(entry, case.language), "about": about})
    return comments


def _comments(case: ReviewCase) -> list[LogEntry]:
    """The comments that were made before the decision. A letter once sent must not change."""
    decision = case.review.decision
    comments = [entry for entry in case.review.entries if entry.action == "commented"]
    if decision is None:
        return comments
    return [comment for comment in comments if comment.id < decision.id]


def _signed(entry: LogEntry, language: Language) -> dict[str, Any]:
    """What someone wrote, with their name and the time."""
    author = entry.actor or LOCAL_USER(language)
    return {"text": entry.details["text"], "by": f"{author}, {_local_time(entry.at)}"}


def _local_time(moment: datetime) -> str:
    """In the server's time zone, which it names."""
    return f"{moment.astimezone():%Y-%m-%d %H:%M (UTC%z)}"

"""TODO"""

from checker.answers.explanation import verdicts_of
from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote
from checker.verdicts.result import Report, Verdict


def requested_verdicts(
    report: Report, element: str, rule: str | None, hypothesis: str | None
) -> list[Verdict]:
    """Raises InputError if the element has no such verdict."""
    if verdicts := verdicts_of(report, element, rule, hypothesis):
        return verdicts
    others = verdicts_of(report, element)
    known = ", ".join(sorted({f"{v.rule} {v.hypothesis or ''}".strip() for v in others}))
    why = (
        Message("explanation.of_those", known=known) if known else Message("explanation.unreviewed")
    )
    raise InputError.at(
        Place(report.project.name), Message("explanation.no_verdict", element=quote(element)) + why
    )

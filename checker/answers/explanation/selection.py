"""TODO"""

from checker.answers.explanation import verdicts_of
from checker.common.language import Text
from checker.common.problems import InputError, Place, quote
from checker.verdicts.result import Report, Verdict

_NO_VERDICT = Text("{element} no tiene ningún veredicto", "{element} has no verdict")


_OF_THOSE = Text(" de los pedidos; tiene: {known}", " of those asked for; it has: {known}")


_UNREVIEWED = Text(
    "; no lo reciben los vecinos con review: false", "; neighbours with review: false get none"
)


def requested_verdicts(
    report: Report, element: str, rule: str | None, hypothesis: str | None
) -> list[Verdict]:
    """Raises InputError if the element has no such verdict."""
    if verdicts := verdicts_of(report, element, rule, hypothesis):
        return verdicts
    others = verdicts_of(report, element)
    known = ", ".join(sorted({f"{v.rule} {v.hypothesis or ''}".strip() for v in others}))
    why = _OF_THOSE.format(known=known) if known else _UNREVIEWED
    raise InputError.at(
        Place(report.project.name), _NO_VERDICT.format(element=quote(element)) + why
    )

"""The findings about the columns, sheets, layers and texts of the input that were not read."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import quote
from checker.common.unread import Unread
from checker.network.doubts import listed_briefly
from checker.verdicts.doubts import located_words
from checker.verdicts.elements import Element
from checker.verdicts.findings.model import MOST_NAMED, TEXT_CAUSE, Finding
from checker.verdicts.legend import UNREAD_TITLE
from checker.verdicts.result import UNREAD_RULE, Report
from checker.verdicts.wording import capitalised


@dataclass
class Waiting:
    """The verdicts that are withheld until one text is settled. The dicts are ordered sets."""

    numbers: list[int] = field(default_factory=list)
    structures: dict[str, None] = field(default_factory=dict)
    wires: dict[str, None] = field(default_factory=dict)
    """The labels of the spans and the sections."""

    def add(self, number: int, element: Element) -> None:
        """Adds the verdict that has this place in the report's list."""
        self.numbers.append(number)
        if element.route is None:
            self.structures[element.structures[0]] = None
        else:
            self.wires[element.label] = None


def unread_input_findings(
    report: Report, waiting: dict[int, Waiting], language: Language
) -> Iterator[Finding]:
    """One finding for each unread input. A text's also holds the verdicts `waiting` for it."""
    # Their verdicts follow all those of the pack's rules.
    first_number = sum(len(verdicts.row) for verdicts in report.by_rule.values())
    for place, unread in enumerate(report.unread_inputs):
        finding = Finding(
            element=unread.name,
            kind="input",
            structures=(),
            status=report.unread[place].status,
            cause=UNREAD_RULE,
            title=UNREAD_TITLE(language),
            text=_text(unread, language),
            mend=None,
            rules=(UNREAD_RULE,),
            verdicts=(first_number + place,),
            utilisation=None,
            existing=False,
            limits_from=(None,),
        )
        if unread.kind == "value":
            finding = _of_text(finding, unread, waiting[place], language)
        yield finding


def _text(unread: Unread, language: Language) -> str:
    sentence = unread.words(language)
    if quote(unread.name) in sentence:
        # The sentence names the column already, so the name need not lead it too.
        return capitalised(unread.words)(language)
    return f"{unread.name}: {sentence}"


def _of_text(finding: Finding, unread: Unread, waiting: Waiting, language: Language) -> Finding:
    """The finding of an unread text, with where it stands and what waits for it."""
    words = located_words(unread)
    labels = [*waiting.structures, *waiting.wires]
    if labels:
        words += Message("doubts.waiting_for_it", elements=listed_briefly(labels, MOST_NAMED))
    return finding._replace(
        cause=f"{TEXT_CAUSE}{unread.about} {unread.name}",
        text=words(language),
        structures=tuple(waiting.structures),
        verdicts=(*finding.verdicts, *waiting.numbers),
    )

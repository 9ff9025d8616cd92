"""Makes the findings of an evaluated report, for all the elements that fail alike at once."""

from collections import defaultdict
from itertools import chain
from weakref import WeakKeyDictionary

import numpy as np

from checker.common.language import Language
from checker.common.messages import Message
from checker.network.doubts import listed_briefly
from checker.packs.schema import Question
from checker.verdicts.elements import Element
from checker.verdicts.findings.cause_sentences import CauseWriter
from checker.verdicts.findings.causes import CauseGroup, PackCauses, by_own_cause
from checker.verdicts.findings.model import MOST_NAMED, Finding, Findings, FindingWords, in_order
from checker.verdicts.findings.open_verdicts import (
    AlikeVerdicts,
    OpenVerdicts,
    places_of,
    with_status,
)
from checker.verdicts.findings.picking import pick_open_verdicts
from checker.verdicts.findings.plain_sentences import PlainWriter, Titles
from checker.verdicts.findings.unread import unread_input_findings
from checker.verdicts.questions import UnreadTexts
from checker.verdicts.result import Report

_written: WeakKeyDictionary[Report, dict[Language, Findings]] = WeakKeyDictionary()
"""The findings that have been written, for as long as their report is in use."""


def findings_of(report: Report, language: Language) -> Findings:
    """The findings of an evaluated report. They are written once, and all callers share them."""
    by_language = _written.setdefault(report, {})
    if language not in by_language:
        by_language[language] = _write_findings(report, language)
    return by_language[language]


def _write_findings(report: Report, language: Language) -> Findings:
    causes = PackCauses(report)
    picked = pick_open_verdicts(report, causes)
    writer = _FindingWriter(report, causes, picked.of_elements, language)
    findings: list[Finding] = []
    for verdicts in picked.of_elements.of_alike_elements():
        findings += writer.element_findings(verdicts)
    findings += writer.project_findings()
    findings += unread_input_findings(report, picked.waiting, language)
    return in_order(findings)


class _FindingWriter:
    """Makes the findings of one report's open verdicts."""

    def __init__(
        self, report: Report, causes: PackCauses, open_verdicts: OpenVerdicts, language: Language
    ) -> None:
        self._questions = report.pack.definition.questions
        self._causes = causes
        self._open = open_verdicts
        self._language = language
        self._unread_texts = UnreadTexts(report.project.design)
        self._cause_writer = CauseWriter(report, causes, open_verdicts, language)
        self._plain_writer = PlainWriter(
            open_verdicts, Titles.of_report(report, language), language
        )
        self._general_warnings: list[AlikeVerdicts] = []

    def element_findings(self, verdicts: list[AlikeVerdicts]) -> list[Finding]:
        """The findings of some alike elements, from all their open verdicts."""
        questions = []
        others = []
        for one in verdicts:
            if one.traits.status == "missing_data" and one.traits.questions:
                questions.append(one)
            else:
                others.append(one)

        findings = []
        for group in self._cause_groups(others, questions):
            findings += self._open.findings(group.cause, group.all_places(), self._words(group))
        findings += self._question_findings(questions)
        return findings + self._plain_writer.unchecked_findings(others)

    def project_findings(self) -> list[Finding]:
        """One finding for each cause of the general warnings that `element_findings` set aside."""
        return list(map(self._project_finding, by_own_cause(self._general_warnings).values()))

    def _cause_groups(
        self, verdicts: list[AlikeVerdicts], questions: list[AlikeVerdicts]
    ) -> list[CauseGroup]:
        """The failures by cause, and then the warnings that say something new."""
        failures = self._causes.group(with_status(verdicts, "fail"))
        over_limit = [*failures, *by_own_cause(questions).values()]
        warnings = self._causes.without_repeats(with_status(verdicts, "warning"), over_limit)
        self._general_warnings += [one for one in warnings if one.traits.is_general]
        return failures + self._causes.group(one for one in warnings if not one.traits.is_general)

    def _words(self, group: CauseGroup) -> list[FindingWords]:
        if group.cause in self._causes.declared:
            return self._cause_writer.words(group)
        return self._plain_writer.broken_rule(group.own)

    def _question_findings(self, questions: list[AlikeVerdicts]) -> list[Finding]:
        """One finding for the verdicts that share their first question. It asks all of theirs."""
        by_first_name = defaultdict(list)
        for one in questions:
            by_first_name[one.traits.questions[0]].append(one)

        findings = []
        for verdicts in by_first_name.values():
            names = list(dict.fromkeys(chain(*(one.traits.questions for one in verdicts))))
            asked = [self._questions[name] for name in names]
            elements = [self._open.element[place] for place in verdicts[0].places.tolist()]
            assumed = [self._what_was_assumed(asked, element) for element in elements]
            words = self._plain_writer.question(asked, verdicts, assumed)
            cause = " ".join(["question", *names])
            findings += self._open.findings(cause, places_of(verdicts), words)
        return findings

    def _what_was_assumed(self, questions: list[Question], element: Element) -> str:
        sentences = []
        for question in questions:
            text = self._unread_texts.behind(question, element)
            sentences.append(question.says(self._language).replace("{text}", text))
        return "; ".join(dict.fromkeys(sentences))

    def _project_finding(self, group: CauseGroup) -> Finding:
        """One finding for the warnings of one cause on all elements, in the words of the worst."""
        places = np.concatenate([one.places for one in group.own])
        places = places[np.lexsort((places, self._open.element_number[places]))]
        worst = places[[np.argmin(self._open.mildness[places])]]
        worst_verdict = AlikeVerdicts(self._open.traits_at(worst)[0], worst)
        words = self._words(CauseGroup(group.cause, [worst_verdict]))
        # As a single column, the verdicts of all the elements make a single finding.
        [finding] = self._open.findings(group.cause, places[:, None], words)
        labels = [self._open.element[place].label for place in places.tolist()]
        return finding._replace(
            element=Message("findings.whole_project")(self._language),
            kind="project",
            structures=(),
            text=_said_once(finding, labels)(self._language),
            existing=False,
        )


def _said_once(worst: Finding, elements: list[str]) -> Message:
    """A general warning: its title, where it holds, and the sentence of its worst element."""
    distinct = list(dict.fromkeys(elements))
    if len(distinct) == 1:
        return Message("findings.general_at_one", title=worst.title, text=worst.text)
    names = listed_briefly(distinct, MOST_NAMED)
    return Message(
        "findings.general_at_many", title=worst.title, n=len(distinct), names=names, text=worst.text
    )

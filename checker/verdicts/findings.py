"""What a reviewer reports: the verdicts that do not pass, gathered by element and cause."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import quote
from checker.verdicts.causes import CauseGroup, Causes, OpenVerdict, Wording, by_rule, measured_slot
from checker.verdicts.elements import VerdictKind
from checker.verdicts.legend import Json, legend
from checker.verdicts.result import UNREAD_RULE, Report, Verdict
from checker.verdicts.severity import blocks_approval, severity_key
from checker.verdicts.status import WORST_FIRST, Status
from checker.verdicts.wording import capitalised, hypothesis_name

_PLAIN = {
    "fail": Message("findings.plain_fail"),
    "warning": Message("findings.plain_warning"),
}
_UNCHECKED = {
    "missing_data": (
        Message("findings.missing_data"),
        Message("findings.could_not_checked"),
        Message("findings.state_data_design"),
    ),
    "error": (
        Message("findings.calculation_no_result"),
        Message("findings.calculation_gave_no_result"),
        Message("findings.look_over_element_data"),
    ),
}


class Finding(NamedTuple):
    element: str
    kind: VerdictKind
    structures: tuple[str, ...]
    status: Status
    cause: str
    title: str
    text: str
    mend: str | None
    rules: tuple[str, ...]
    """Those that its sentence speaks of, the leading one first."""
    verdicts: tuple[int, ...]
    """Places in the report's list, the gravest first."""
    utilisation: float | None
    existing: bool

    @property
    def says(self) -> str:
        return self.text.removeprefix(f"{self.element}: ")


class Findings(NamedTuple):
    """The new work's come before those of existing structures, and the gravest first."""

    stopping: list[Finding]
    """Every verdict that stops the design is in exactly one."""
    advice: list[Finding]
    """The warnings that no finding on their element accounts for."""


def findings_of(report: Report, language: Language) -> Findings:
    teller = _Teller(legend(report, language), language, frozenset(report.existing))
    with closing(Causes(report, language)) as causes:
        found = list(teller.findings(_noted(report), causes))
    first = sum(len(ruled.row) for ruled in report.by_rule.values())
    title = teller.legend["rules"].get(UNREAD_RULE, {}).get("title")
    for place, (verdict, unread) in enumerate(zip(report.unread, report.unheeded, strict=True)):
        told = Wording(title, unread.words(language), None, [UNREAD_RULE])
        finding = teller.finding(
            CauseGroup(UNREAD_RULE, [OpenVerdict(first + place, verdict)]), told
        )
        # The reader's sentence names the column already.
        named = quote(unread.name) in told.says
        found.append(
            finding._replace(text=capitalised(unread.words)(language)) if named else finding
        )
    return _in_order(found)


def findings_in(report: Json, language: Language) -> Findings:
    """Of a report as it was stored. An early one has none, and gets them from its verdicts."""
    if "findings" in report:
        return Findings(*([_read(f) for f in report[key]] for key in ("findings", "advice")))
    noted = (
        OpenVerdict(place, Verdict._make(verdict[name] for name in Verdict._fields))
        for place, verdict in enumerate(report["verdicts"])
        if verdict["status"] == "warning"
        or blocks_approval(verdict["status"], advisory=report["rules"][verdict["rule"]]["advisory"])
    )
    return _in_order(_Teller(report, language, frozenset()).findings(noted, None))


def _read(stored: dict[str, Any]) -> Finding:
    fields = (stored[name] for name in Finding._fields)
    return Finding._make(tuple(field) if isinstance(field, list) else field for field in fields)


def _noted(report: Report) -> Iterator[OpenVerdict]:
    first = 0
    for name, ruled in report.by_rule.items():
        advises = report.only_advises(name)
        wanted = [s == "warning" or blocks_approval(s, advisory=advises) for s in WORST_FIRST]
        if len(chosen := np.flatnonzero(np.array(wanted)[ruled.status])):
            places = (first + chosen).tolist()
            rows, elements = ruled.row[chosen].tolist(), ruled.element[chosen].tolist()
            grounds = (ruled.grounds[place - first] for place in places)
            yield from map(
                OpenVerdict, places, report.verdicts(name, chosen), rows, elements, grounds
            )
        first += len(ruled.row)


def precedence(finding: Finding) -> tuple[bool, int, float]:
    """One with no figure, such as a pole that is not earthed, follows those that are overloaded."""
    return finding.existing, WORST_FIRST.index(finding.status), -(finding.utilisation or 0)


def _in_order(findings: Iterable[Finding]) -> Findings:
    ordered = sorted(findings, key=lambda finding: (precedence(finding), finding.verdicts))
    return Findings(
        [finding for finding in ordered if finding.status != "warning"],
        [finding for finding in ordered if finding.status == "warning"],
    )


@dataclass(frozen=True)
class _Teller:
    legend: Json
    language: Language
    existing: frozenset[str]

    def findings(self, noted: Iterable[OpenVerdict], causes: Causes | None) -> Iterator[Finding]:
        gathered: dict[tuple[str, str], dict[Status, list[OpenVerdict]]] = defaultdict(dict)
        for one in noted:
            of_element = gathered[one.verdict.kind, one.verdict.element]
            of_element.setdefault(one.verdict.status, []).append(one)
        for by_status in gathered.values():
            yield from self._of_element(by_status, causes)

    def _of_element(
        self, by_status: dict[Status, list[OpenVerdict]], causes: Causes | None
    ) -> Iterator[Finding]:
        grouped = causes.grouped if causes else by_rule
        groups = grouped(by_status["fail"]) if "fail" in by_status else []
        if warnings := by_status.get("warning"):
            if causes and groups:
                warnings = [one for one in warnings if not causes.echoes(one, groups)]
            groups += grouped(warnings)
        for group in groups:
            is_declared = causes and group.cause in causes.declared
            told = causes.told(group) if causes and is_declared else self._plain(group.own)
            yield self.finding(group, told)
        for status, unchecked in by_status.items():
            if status in _UNCHECKED:
                lacking = sorted({field for one in unchecked for field in one.verdict.missing})
                group = CauseGroup(" ".join((status, *lacking)), unchecked)
                told = self._unchecked(status, unchecked, lacking)
                if status == "error" and causes and (steps := causes.failed_steps(unchecked)):
                    at = Message("findings.at_step", step=steps[0])(self.language)
                    told = told._replace(says=told.says + at)
                yield self.finding(group, told)

    def finding(self, group: CauseGroup, told: Wording) -> Finding:
        noted = sorted(group.every(), key=lambda one: severity_key(one.verdict))
        first, uses = noted[0].verdict, [one.verdict.utilisation for one in noted]
        if first.status == "fail" and first.limit and first.utilisation is None:
            uses.append(math.inf)  # past any ratio: an unstable pole, or a wire on the ground
        return Finding(
            element=first.element,
            kind=first.kind,
            structures=tuple(first.structures),
            status=first.status,
            cause=group.cause,
            title=told.title,
            text=f"{first.element}: {told.says}",
            mend=told.mend,
            rules=tuple(told.rules),
            verdicts=tuple(one.place for one in noted),
            utilisation=max((use for use in uses if use is not None), default=None),
            # The wires between two old poles may well be new.
            existing=first.kind in ("structure", "guy") and first.structures[0] in self.existing,
        )

    def _plain(self, noted: Sequence[OpenVerdict]) -> Wording:
        verdict = min((one.verdict for one in noted), key=severity_key)
        title = self.legend["rules"][verdict.rule]["title"]
        says = _PLAIN[verdict.status].format(title=title)
        if verdict.limit is not None:
            sides = {side: measured_slot(side, verdict) for side in ("demand", "limit")}
            says += Message("findings.against", **sides)
        under = hypothesis_name(verdict.hypothesis, self.language, self.legend.get("hypotheses"))
        return Wording(
            title, says(self.language) + f" ({under})" * bool(under), None, [verdict.rule]
        )

    def _as_written(self, field: str) -> str:
        """A table's defaults have one `route` and one `structure` for all."""
        part, _, key = field.partition(".")
        if part not in ("routes", "structures") or "." in key:
            return field
        return Message("findings.in_defaults", field=field, part=part[:-1], key=key)(self.language)

    def _unchecked(
        self, status: Status, noted: Sequence[OpenVerdict], lacking: list[str]
    ) -> Wording:
        title, says, mend = _UNCHECKED[status]
        rules = list(dict.fromkeys(one.verdict.rule for one in noted))
        fields = "; ".join(self.legend["missing"].get(field, field) for field in lacking)
        says = says.format(
            title=self.legend["rules"][rules[0]]["title"],
            more=Message("findings.more_rules", n=len(rules) - 1) if rules[1:] else "",
            fields=fields,
        )
        heading = title(self.language) + f" ({fields})" * bool(fields)
        named = f" ({', '.join(map(self._as_written, lacking))})." if lacking else "."
        return Wording(heading, says(self.language), mend(self.language)[:-1] + named, rules[:1])

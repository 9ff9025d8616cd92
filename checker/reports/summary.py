"""What every summary must say beside its findings. It reads the result's JSON, of any release."""

from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import Any, NamedTuple, TypeVar

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.reports.outline import FindingGroup, group_findings, join_names
from checker.verdicts.findings import Finding, Findings, findings_in, precedence
from checker.verdicts.wording import assumed_value, authority_line, hypothesis_name

Json = dict[str, Any]

UNCERTIFIED = Message("summary.uncertified")
FINDINGS = Message("summary.findings")
OF_EXISTING = Message("summary.of_existing")
ADVICE = Message("summary.advice")
EXISTING = Message("summary.existing")
SENSITIVE = Message("summary.sensitive")
NONE_SENSITIVE = Message("summary.none_sensitive")
WORTH_ASKING = Message("summary.worth_asking")
MAX_STRUCTURES_FOR_MARGINS = 1000
"""Structures of a design whose margins are worked out unasked: they cost some twenty checks."""
MARGINS_SKIPPED = Message("summary.margins_skipped")
NOTHING_PASSED = Message("summary.nothing_passed")

_MOST_NAMED = 30
_use = itemgetter("utilisation")
_COUNTS = (
    (Message("summary.n_1_finding"), Message("summary.summary_findings")),
    (Message("summary.n_1_warning"), Message("summary.warnings")),
)


def scope_sentences(design: Json, report: Json, language: Language) -> list[str]:
    """What the check left out or filled in. It is the same under every pack."""
    said = (
        (
            Message("summary.not_reviewed"),
            join_names(report.get("not_reviewed", ()), language, _MOST_NAMED),
        ),
        (Message("summary.ignored"), ", ".join(design.get("ignored", ()))),
        (Message("summary.defaulted"), "; ".join(design.get("defaulted", ()))),
        (
            Message("summary.standing"),
            join_names(report.get("existing", ()), language, _MOST_NAMED),
        ),
    )
    return [words.format(names=names)(language) for words, names in said if names]


def reading_warnings(design: Json) -> list[str]:
    """The notes on the reading that may change a verdict."""
    if "diagnostics" in design:
        return [note["text"] for note in design["diagnostics"] if note["severity"] == "warning"]
    # Before 0.3 a result stored only the words of its notes, and these marked a warning.
    return [note for note in design["notes"] if "ATENCIÓN: " in note or "WARNING: " in note]


def caveats(report: Json, language: Language, earlier: Sequence[Json] = ()) -> Iterator[str]:
    """What a reader of this pack's outcome would take amiss, less what `earlier` ones said."""
    grounds = report["assumptions"]
    if failing := report.get("only_abnormal"):
        names = (hypothesis_name(name, language, report["hypotheses"]) for name in failing)
        words = Message("summary.only_abnormal", names=", ".join(names))
        said = [g for other in earlier if other["only_abnormal"] for g in other["assumptions"]]
        for ground in grounds:
            if ground["leading"] and ground["kind"] != "design" and ground not in said:
                words += Message(
                    "summary.rests_on", figure=_set(ground, language), note=ground["note"] or ""
                )
        yield words(language).strip()
    if replaced := [_set(ground, language) for ground in grounds if ground["kind"] == "design"]:
        yield Message("summary.replaced", names="; ".join(replaced))(language)


def tally(report: Json, findings: Findings, language: Language) -> str:
    counted = [
        (one if len(found) == 1 else many.format(n=len(found)))(language)
        for found, (one, many) in zip(findings, _COUNTS, strict=True)
        if found
    ]
    counts = report["counts"]
    total = sum(counts.values()) - counts["not_applicable"]
    return " · ".join(
        (*counted, Message("summary.verdicts", passed=counts["pass"], n=total)(language))
    )


def not_checked(report: Json) -> list[str]:
    """The rules that the design gave nothing to check, then what the pack never checks."""
    undeclared = (rule for rule in report["rules"].values() if rule["undeclared"])
    return [entry["title"] for entry in (*undeclared, *report["not_checked"])]


def grounds_of(fold: FindingGroup, report: Json, language: Language) -> str:
    """Who asks for it, and in which clauses."""
    rules = report["rules"]
    return authority_line((rules[rule] for rule in fold.rules if rule in rules), language)


class Shared(NamedTuple):
    """Like findings under one or several packs."""

    fold: FindingGroup
    report: Json
    """The one whose figures its sentence gives: the gravest."""
    packs: list[str]

    @property
    def worst(self) -> Finding:
        return self.fold.worst


Line = TypeVar("Line", FindingGroup, Shared)


def apart(lines: Sequence[Line]) -> Iterator[tuple[Text, list[Line]]]:
    """The new work's findings, then those of existing structures; each under its heading."""
    for heading, existing in ((FINDINGS, False), (OF_EXISTING, True)):
        if those := [line for line in lines if line.worst.existing == existing]:
            yield heading, those


def across_packs(reports: Sequence[Json], language: Language) -> tuple[list[Shared], list[Shared]]:
    """The findings, then the warnings. Each element's is told once, by its gravest."""
    found = [findings_in(report, language) for report in reports]

    def shared(part: int) -> list[Shared]:
        pairs = [(f, report) for of, report in zip(found, reports, strict=True) for f in of[part]]
        raised: dict[tuple[str, str], list[tuple[Finding, Json]]] = {}
        for finding, report in sorted(pairs, key=lambda pair: precedence(pair[0])):
            raised.setdefault((finding.element, finding.cause), []).append((finding, report))
        each = list(raised.values())
        return [
            Shared(
                fold,
                each[fold.numbers[0]][0][1],
                list(dict.fromkeys(r["pack"]["id"] for n in fold.numbers for _, r in each[n])),
            )
            for fold in group_findings(alike[0][0] for alike in each)
        ]

    return shared(0), shared(1)


def most_used(report: Json) -> list[Json]:
    """Of each binding rule under a load: a pole set at its least depth is always at 100 %."""
    most: dict[str, Json] = {}
    for verdict in report["verdicts"]:
        loaded = verdict["hypothesis"] and not report["rules"][verdict["rule"]]["advisory"]
        if loaded and verdict["status"] == "pass" and verdict["utilisation"] is not None:
            most[verdict["rule"]] = max(most.get(verdict["rule"], verdict), verdict, key=_use)
    return sorted(most.values(), key=_use, reverse=True)


def _set(ground: Json, language: Language) -> str:
    name = ground["id"].removeprefix("parameters.")
    return f"«{ground['title']}» ({name} = {assumed_value(ground['value'])(language)})"

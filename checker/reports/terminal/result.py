"""A result for the terminal: each pack's outcome and findings, and little else unless asked.

It reads the result's JSON, so a result from the queue prints like one from this process.

What --all adds to a pack's findings: its verdicts, and what they rest on and leave out.
"""

from collections.abc import Iterator, Sequence
from operator import itemgetter

import typer

from checker.common.basis import BASIS_NAMES
from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.problems import printable
from checker.reports import summary
from checker.reports.outline import FindingGroup, group_findings, join_names
from checker.reports.summary import most_used, reading_warnings
from checker.reports.terminal.style import Json, bold, faint, section, wrapped
from checker.verdicts.findings import Finding, Findings, findings_in
from checker.verdicts.number_format import format_demand_and_limit, format_percent
from checker.verdicts.wording import (
    STATUS_NAMES,
    assumed_value,
    authority_line,
    format_clauses,
    hypothesis_name,
)

_MOST_WARNINGS = 6


def print_result(result: Json, language: Language, *, everything: bool = False) -> None:
    typer.echo("\n".join(result_lines(result, language, everything=everything)))


def result_lines(result: Json, language: Language, *, everything: bool = False) -> Iterator[str]:
    design, reports = result["design"], result["reports"]
    found = [findings_in(report, language) for report in reports]
    yield bold(design["name"])
    for words in summary.scope_sentences(design, reports[0], language) if reports else ():
        yield from wrapped(words, "")
    notes = design["notes"] if everything else reading_warnings(design)
    yield from section(Message("summary.reading")(language), notes)
    is_long = everything or any(findings.stopping for findings in found)
    told: dict[object, str] = {}
    for number, (report, findings) in enumerate(zip(reports, found, strict=True)):
        yield from [""] * (is_long or not number)
        yield from _outcome(report, findings, language)
        for words in summary.caveats(report, language, reports[:number]):
            yield from wrapped(words, "")
        if everything:
            for heading, folds in summary.apart(_singly(findings.stopping)):
                yield from _listed(report, heading, folds, language)
            yield from _listed(report, summary.ADVICE, _singly(findings.advice), language)
            yield from details(report, language)
        else:
            yield from _findings(report, findings.stopping, language, told)
    if not everything:
        yield from section(summary.ADVICE(language), _warnings(reports, found, language))
    yield ""
    if is_long and len(reports) > 1:
        width = max(len(report["pack"]["id"]) for report in reports)
        for report, findings in zip(reports, found, strict=True):
            tally = summary.tally(report, findings, language)
            yield f"{report['pack']['id']:{width}}  {_status(report, language)}  {tally}"
    if not everything:
        assumed = {g["id"] for r in reports for g in r["assumptions"] if g["basis"] == "assumed"}
        unchecked = {title for report in reports for title in summary.not_checked(report)}
        rest = Message("summary.the_rest", assumed=len(assumed), unchecked=len(unchecked))
        if routine := len(design["notes"]) - len(notes):
            rest = Message("summary.notes", n=routine) + rest
        yield faint(rest(language))


def _status(report: Json, language: Language) -> str:
    return bold(STATUS_NAMES[report["status"]](language).upper(), report["status"])


def _outcome(report: Json, findings: Findings, language: Language) -> Iterator[str]:
    pack = report["pack"]
    yield bold(f"══ {pack['title']} ({pack['id']} {pack['version']})")
    tally = summary.tally(report, findings, language)
    if report["status"] == "pass" and (used := summary.most_used(report)):
        use = format_percent(used[0]["utilisation"])
        tally += " · " + Message("summary.most_used", element=used[0]["element"], use=use)(language)
    yield f"{_status(report, language)}  {printable(tally)}"
    if report["status"] != "pass" and not findings.stopping:
        yield summary.NOTHING_PASSED(language)


def _findings(
    report: Json, findings: list[Finding], language: Language, told: dict[object, str]
) -> Iterator[str]:
    """`told` has the pack that first printed each line, which no other then repeats."""
    by_pack: dict[str, list[FindingGroup]] = {}
    for fold in group_findings(findings):
        key = fold.line(language, None), summary.grounds_of(fold, report, language)
        by_pack.setdefault(told.setdefault(key, report["pack"]["id"]), []).append(fold)
    for heading, folds in summary.apart(by_pack.pop(report["pack"]["id"], [])):
        yield from _listed(report, heading, folds, language)
    for pack, folds in by_pack.items():
        names = list(dict.fromkeys(name for fold in folds for name in fold.elements))
        same = Message("summary.as_above", pack=pack, names=join_names(names, language, 12))
        yield from wrapped(same(language), "   + ")


def _singly(findings: list[Finding]) -> list[FindingGroup]:
    return [FindingGroup([finding], [number]) for number, finding in enumerate(findings)]


def _listed(
    report: Json, heading: Text, folds: list[FindingGroup], language: Language
) -> Iterator[str]:
    if folds:
        yield from ("", bold(heading(language)))
    for number, fold in enumerate(folds, 1):
        indent = " " * len(label := f"{number:3}. ")
        yield from wrapped(fold.line(language), label)
        if fold.worst.mend:
            yield from wrapped(fold.worst.mend, f"{indent}→ ")
        grounds = f"{summary.grounds_of(fold, report, language)} [{fold.rules[0]}]"
        yield from map(faint, wrapped(grounds, indent))


def _warnings(reports: Sequence[Json], found: Sequence[Findings], language: Language) -> list[str]:
    """Under one pack, in full. Under several, one line for each cause."""
    if len(reports) == 1:
        lines = [fold.line(language) for fold in group_findings(found[0].advice)]
    else:
        by_title: dict[str, tuple[dict[str, None], dict[str, None]]] = {}
        for report, findings in zip(reports, found, strict=True):
            for finding in findings.advice:
                elements, packs = by_title.setdefault(finding.title, ({}, {}))
                elements[finding.element] = packs[report["pack"]["id"]] = None
        lines = [
            f"{title}: {join_names(list(elements), language, 4)}"
            + f" ({', '.join(packs)})" * (len(packs) < len(reports))
            for title, (elements, packs) in by_title.items()
        ]
    cut = len(lines) - _MOST_WARNINGS
    return lines if cut < 2 else [*lines[:_MOST_WARNINGS], Message("summary.more", n=cut)(language)]


def details(report: Json, language: Language) -> Iterator[str]:
    for status in ("fail", "error", "missing_data", "warning"):
        yield from _verdicts(report, status, language)
    if used := most_used(report):
        yield from ("", bold(Message("summary.nearest")(language)))
        rows = [[*_row(report, v, language)[:-1], v["rule"]] for v in used]
        yield from _aligned([Message("summary.headings")(language).split("|"), *rows])
    lacking = [f"{field}: {title}" for field, title in report["missing"].items()]
    yield from section(Message("summary.lacks")(language), lacking)
    assumed = [_assumption(entry, language) for entry in report["assumptions"]]
    yield from section(Message("summary.assumed")(language), assumed)
    yield from section(Message("summary.not_checked")(language), _not_checked(report, language))


def _verdicts(report: Json, status: str, language: Language) -> Iterator[str]:
    by_rule: dict[str, list[Json]] = {}
    for verdict in report["verdicts"]:
        if verdict["status"] == status:
            by_rule.setdefault(verdict["rule"], []).append(verdict)
    for name, verdicts in by_rule.items():
        rule = report["rules"][name]
        verdicts.sort(key=lambda verdict: -(verdict["utilisation"] or float("inf")))
        yield ""
        yield f"{bold(STATUS_NAMES[status](language), status)}: {printable(rule['title'])} [{name}]"
        yield from wrapped(authority_line([rule], language), "  ")
        if status == "warning" and rule["note"]:
            yield from wrapped(rule["note"], "  ")
        rows = [_row(report, verdict, language) for verdict in verdicts]
        measured = any(verdict["limit"] is not None for verdict in verdicts)
        yield from _aligned(
            [Message("summary.headings")(language).split("|"), *rows] if measured else rows
        )


def _row(report: Json, verdict: Json, language: Language) -> list[str]:
    under = hypothesis_name(verdict["hypothesis"], language, report.get("hypotheses"))
    figures = "", "", "", ""
    if verdict["limit"] is not None:
        sides = format_demand_and_limit(*itemgetter("demand", "limit", "unit", "status")(verdict))
        figures = *sides, verdict["unit"] or "", format_percent(verdict["utilisation"])
    return list(
        map(printable, (verdict["element"], under, *figures, ", ".join(verdict["missing"])))
    )


def _aligned(rows: list[list[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = zip(row, "<<>><><", widths, strict=True)
        yield "    " + "  ".join(f"{c:{side}{n}}" for c, side, n in cells if n).rstrip()


def _assumption(entry: Json, language: Language) -> str:
    value = f" = {assumed_value(entry['value'])(language)}" if entry["value"] else ""
    basis = BASIS_NAMES[entry["basis"]](language)
    ground = "; ".join(filter(None, (basis, format_clauses(entry["citations"]))))
    return f"{entry['title']}{value} ({ground}). {entry['note'] or ''}"


def _not_checked(report: Json, language: Language) -> list[str]:
    undeclared = [
        Message("summary.undeclared", title=rule["title"], n=rule["undeclared"])(language)
        for rule in report["rules"].values()
        if rule["undeclared"]
    ]
    listed = report["not_checked"]
    return undeclared + [
        f"{e['title']} ({format_clauses(e['citations'])}): {e['reason']}" for e in listed
    ]

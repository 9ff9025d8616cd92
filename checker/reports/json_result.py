"""Result format 1. The same input gives the same bytes."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import orjson

from checker.common.language import Language, Text
from checker.common.problems import Problem
from checker.common.version import VERSION
from checker.network.project import Project
from checker.reports.json_verdicts import verdict_chunks
from checker.sheet.assumptions import Assumption
from checker.sheet.sheet import Sheet
from checker.verdicts.findings import findings_of
from checker.verdicts.legend import citations_json, legend
from checker.verdicts.result import Report, Result, Verdict
from checker.verdicts.status import WORST_FIRST

Json = dict[str, Any]


def result_json(result: Result, language: Language) -> bytes:
    return b"".join(result_chunks(result, language))


def result_chunks(result: Result, language: Language) -> Iterator[bytes]:
    """The same bytes in pieces, so that a large result is never whole in memory."""
    reports = (_report_chunks(report, language) for report in result.reports)
    return _joined(result_header(result.project, language), reports)


def result_header(project: Project, language: Language) -> bytes:
    design = design_json(project, language)
    return orjson.dumps({"format": 1, "engine": VERSION, "language": language, "design": design})


def design_json(project: Project, language: Language) -> Json:
    return {
        "name": project.name,
        "sha256": project.sha256,
        "defaults_sha256": project.defaults_sha256,
        "notes": [note.describe(language) for note in project.notes],
        "ignored": [unread.name for unread in project.unread if unread.ignored],
        "defaulted": [field(language) for field in project.defaulted],
        "mapped": project.origin is not None,
        "diagnostics": [_diagnostic(note, language) for note in project.notes],
    }


def _diagnostic(note: Problem, language: Language) -> Json:
    return {"code": note.code, "severity": note.severity, "text": note.describe(language)}


def report_json(report: Report, language: Language) -> bytes:
    return b"".join(_report_chunks(report, language))


def join_reports(header: bytes, reports: Iterable[bytes]) -> bytes:
    """Reports that were made apart, as the one result."""
    return b"".join(_joined(header, ([report] for report in reports)))


def result_digest(result: Result, language: Language) -> Json:
    """All that a summary shows: the result, with no pass but each rule's most used."""
    digest: Json = orjson.loads(result_header(result.project, language))
    digest["reports"] = [
        _summary(report, language) | {"verdicts": [v._asdict() for v in _notable(report)]}
        for report in result.reports
    ]
    return digest


def _notable(report: Report) -> Iterator[Verdict]:
    for rule, ruled in report.by_rule.items():
        notable = ruled.status != WORST_FIRST.index("pass")
        if not notable.all():
            notable[np.argmax(np.where(notable, -1, np.nan_to_num(ruled.utilisation)))] = True
        yield from report.verdicts(rule, np.flatnonzero(notable))
    yield from report.unread


def _joined(header: bytes, reports: Iterable[Iterable[bytes]]) -> Iterator[bytes]:
    yield header[:-1] + b',"reports":['
    for number, chunks in enumerate(reports):
        yield b"," if number else b""
        yield from chunks
    yield b"]}\n"


def _report_chunks(report: Report, language: Language) -> Iterator[bytes]:
    yield orjson.dumps(_summary(report, language))[:-1] + b',"verdicts":['
    yield from verdict_chunks(report)
    yield b"]"
    for name, rows in (("sections", _sections), ("spans", _spans), ("structures", _structures)):
        yield b',"%b":%b' % (name.encode(), orjson.dumps(rows(report)))
    yield b"}"


def _summary(report: Report, language: Language) -> Json:
    pack, findings = report.pack, findings_of(report, language)
    return {
        "pack": {
            "id": pack.id,
            "version": pack.version,
            "sha256": pack.sha256,
            "title": pack.title(language),
            "note": _words(pack.definition.note, language),
            "units": pack.definition.units,
        },
        "status": report.status,
        "counts": report.counts,
        "sources": {name: source.title for name, source in pack.definition.sources.items()},
        **legend(report, language),
        "findings": [finding._asdict() for finding in findings.stopping],
        "advice": [finding._asdict() for finding in findings.advice],
        "only_abnormal": report.only_abnormal,
        "not_reviewed": report.not_reviewed,
        "existing": report.existing,
        "assumptions": [
            _assumption(ground, language) | {"leading": ground in report.leading}
            for ground in report.assumptions
        ],
        "not_checked": [
            {
                "id": name,
                "title": entry.title(language),
                "reason": entry.reason(language),
                "citations": citations_json(pack.citations(entry), language),
            }
            for name, entry in pack.definition.not_checked.items()
        ],
    }


def _assumption(ground: Assumption, language: Language) -> Json:
    return {
        "id": ground.id,
        "kind": ground.kind,
        "title": ground.title(language),
        "value": ground.value,
        "basis": ground.basis,
        "citations": citations_json(ground.citations, language),
        "note": _words(ground.note, language),
    }


def _words(text: Text | None, language: Language) -> str | None:
    return text(language) if text else None


def _by_state(sheet: Sheet, subject: str, quantity: str) -> list[dict[str, float]]:
    """A quantity of each row's first phase, in the states where it could be computed."""
    states = sheet.pack.definition.state_names
    columns = (sheet.numbers(subject, f"lead.{state}.{quantity}").tolist() for state in states)
    return [
        {state: value for state, value in zip(states, values, strict=True) if value == value}
        for values in zip(*columns, strict=True)
    ]


def _stretches(report: Report, kind: str, **columns: list[Any]) -> list[Json]:
    return [
        {"route": element.route, "from": element.structures[0], "to": element.structures[1]}
        | dict(zip(columns, values, strict=True))
        for element, *values in zip(report.elements.of(kind), *columns.values(), strict=True)
    ]


def _sections(report: Report) -> list[Json]:
    return _stretches(
        report,
        "section",
        ruling_span_m=report.sheet.numbers("section", "ruling_span_m").tolist(),
        tensions_dan=_by_state(report.sheet, "section", "horizontal_dan"),
    )


def _spans(report: Report) -> list[Json]:
    length_m = report.sheet.numbers("span", "length_m").tolist()
    return _stretches(
        report, "span", length_m=length_m, sag_m=_by_state(report.sheet, "span", "sag_m")
    )


def _structures(report: Report) -> list[Json]:
    """Each structure's spans are those of its first route; any others follow in `other_routes`."""
    sheet, design = report.sheet, report.project.design
    rows: list[Json] = [{"id": s.id, "existing": s.existing} for s in design.structures]
    stops = zip(
        sheet.rows("stop", "structure").tolist(),
        sheet.rows("stop", "route").tolist(),
        sheet.numbers("stop", "wind_span_m").tolist(),
        _by_state(sheet, "stop", "weight_span_m"),
        strict=True,
    )
    for structure, route, wind_span_m, weight_span_m in stops:
        spans = {
            "route": design.routes[route].id,
            "wind_span_m": wind_span_m,
            "weight_span_m": weight_span_m,
        }
        if "route" in rows[structure]:
            rows[structure].setdefault("other_routes", []).append(spans)
        else:
            rows[structure] |= spans
    return rows

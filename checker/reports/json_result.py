"""Writes a result as JSON, in the format 1 that docs/result.md describes.

The same input gives the same bytes. The format is released, so it only ever gains keys; if readers
need a new one, give it a field in `view` and a default in `view_loading`. The long list of verdicts
is written by `json_verdicts`.
"""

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
from checker.verdicts.elements import Element
from checker.verdicts.findings import Finding, findings_of
from checker.verdicts.legend import citations_json, legend
from checker.verdicts.result import Report, Result

Json = dict[str, Any]

_FINDINGS_A_CHUNK = 200  # So few stay in the processor's cache.


def result_json(result: Result, language: Language) -> bytes:
    """The whole result."""
    return b"".join(result_chunks(result, language))


def result_chunks(result: Result, language: Language) -> Iterator[bytes]:
    """The same bytes in pieces, so that a large result is never whole in memory."""
    reports = (_report_chunks(report, language) for report in result.reports)
    return _result_around(result_header(result.project, language), reports)


def result_header(project: Project, language: Language) -> bytes:
    """A JSON object with all of a result but its reports."""
    design = design_json(project, language)
    return orjson.dumps({"format": 1, "engine": VERSION, "language": language, "design": design})


def report_opening(report: Report, language: Language) -> bytes:
    """The start of one report, which holds all its words. `report_lists` is the rest of it."""
    return b"".join(_opening_chunks(report, language))


def report_lists(report: Report) -> bytes:
    """The rest of one report: its long lists, which are the same in every language."""
    return b"".join(_list_chunks(report))


def join_reports(header: bytes, reports: Iterable[bytes]) -> bytes:
    """The whole result, from a header and reports that were made apart."""
    return b"".join(_result_around(header, ([report] for report in reports)))


def design_json(project: Project, language: Language) -> Json:
    """What a result says of the design, and of how its file was read."""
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


def report_summary(report: Report, language: Language) -> Json:
    """A report without its long lists of findings, verdicts, sections, spans and structures."""
    return _outcome(report, language) | _scope(report, language)


def _outcome(report: Report, language: Language) -> Json:
    """The keys of a report that come before its findings."""
    pack = report.pack
    return {
        "pack": {
            "id": pack.id,
            "version": pack.version,
            "sha256": pack.sha256,
            "title": pack.title(language),
            "note": _optional_words(pack.definition.note, language),
            "units": pack.definition.units,
        },
        "status": report.status,
        "counts": report.counts,
        "sources": {name: source.title for name, source in pack.definition.sources.items()},
        **legend(report, language),
    }


def _scope(report: Report, language: Language) -> Json:
    """The keys of a report that follow its findings."""
    return {
        "only_abnormal": report.only_abnormal,
        "not_reviewed": report.not_reviewed,
        "existing": report.existing,
        "assumptions": [_assumption(report, one, language) for one in report.assumptions],
        "not_checked": _not_checked(report, language),
    }


def _result_around(header: bytes, reports: Iterable[Iterable[bytes]]) -> Iterator[bytes]:
    """Opens the header's object again, to add the reports as its last key."""
    yield header.removesuffix(b"}") + b',"reports":['
    for number, chunks in enumerate(reports):
        if number:
            yield b","
        yield from chunks
    yield b"]}\n"


def _report_chunks(report: Report, language: Language) -> Iterator[bytes]:
    yield from _opening_chunks(report, language)
    yield from _list_chunks(report)


def _list_chunks(report: Report) -> Iterator[bytes]:
    yield b',"verdicts":['
    yield from verdict_chunks(report)
    yield b'],"sections":' + orjson.dumps(_sections(report))
    yield b',"spans":' + orjson.dumps(_spans(report))
    yield b',"structures":' + orjson.dumps(_structures(report))
    yield b"}"


def _opening_chunks(report: Report, language: Language) -> Iterator[bytes]:
    findings = findings_of(report, language)
    yield orjson.dumps(_outcome(report, language)).removesuffix(b"}")
    yield b',"findings":['
    yield from _finding_chunks(findings.blocking)
    yield b'],"advice":['
    yield from _finding_chunks(findings.advice)
    yield b"]," + orjson.dumps(_scope(report, language))[1:-1]


def _finding_chunks(findings: list[Finding]) -> Iterator[bytes]:
    """The items of a list of findings, with commas between them and no brackets around."""
    for start in range(0, len(findings), _FINDINGS_A_CHUNK):
        if start:
            yield b","
        batch = findings[start : start + _FINDINGS_A_CHUNK]
        yield orjson.dumps([finding._asdict() for finding in batch])[1:-1]


def _diagnostic(note: Problem, language: Language) -> Json:
    return {"code": note.code, "severity": note.severity, "text": note.describe(language)}


def _assumption(report: Report, assumption: Assumption, language: Language) -> Json:
    return {
        "id": assumption.id,
        "kind": assumption.kind,
        "title": assumption.title(language),
        "value": assumption.value,
        "basis": assumption.basis,
        "citations": citations_json(assumption.citations, language),
        "note": _optional_words(assumption.note, language),
        "leading": assumption in report.leading_assumptions,
    }


def _not_checked(report: Report, language: Language) -> list[Json]:
    entries = []
    for name, entry in report.pack.definition.not_checked.items():
        entries.append(
            {
                "id": name,
                "title": entry.title(language),
                "reason": entry.reason(language),
                "citations": citations_json(report.pack.citations(entry), language),
            }
        )
    return entries


def _optional_words(text: Text | None, language: Language) -> str | None:
    return text(language) if text else None


def _sections(report: Report) -> list[Json]:
    ruling_spans_m = report.shown.numbers("section", "ruling_span_m").tolist()
    tensions_dan = _by_state(report, "section", "horizontal_dan")
    sections = []
    for row, element in enumerate(report.elements.of("section")):
        section = _route_and_ends(element)
        section["ruling_span_m"] = ruling_spans_m[row]
        section["tensions_dan"] = tensions_dan[row]
        sections.append(section)
    return sections


def _spans(report: Report) -> list[Json]:
    lengths_m = report.shown.numbers("span", "length_m").tolist()
    sags_m = _by_state(report, "span", "sag_m")
    spans = []
    for row, element in enumerate(report.elements.of("span")):
        span = _route_and_ends(element)
        span["length_m"] = lengths_m[row]
        span["sag_m"] = sags_m[row]
        spans.append(span)
    return spans


def _route_and_ends(element: Element) -> Json:
    return {"route": element.route, "from": element.structures[0], "to": element.structures[1]}


def _structures(report: Report) -> list[Json]:
    """Each structure has the spans of its first route. Any others follow in `other_routes`."""
    sheet = report.sheet
    design = report.project.design
    structures: list[Json] = [{"id": one.id, "existing": one.existing} for one in design.structures]
    stops = zip(
        sheet.rows("stop", "structure").tolist(),
        sheet.rows("stop", "route").tolist(),
        sheet.numbers("stop", "wind_span_m").tolist(),
        _by_state(report, "stop", "weight_span_m"),
        strict=True,
    )
    for structure_row, route_row, wind_span_m, weight_span_m in stops:
        spans = {
            "route": design.routes[route_row].id,
            "wind_span_m": wind_span_m,
            "weight_span_m": weight_span_m,
        }
        structure = structures[structure_row]
        if "route" in structure:
            structure.setdefault("other_routes", []).append(spans)
        else:
            structure.update(spans)
    return structures


def _by_state(report: Report, subject: str, quantity: str) -> list[dict[str, float]]:
    """For each row, a quantity of its first phase in the states where it could be computed."""
    states = report.pack.definition.state_names
    columns = [report.shown.numbers(subject, f"lead.{state}.{quantity}") for state in states]
    values = np.column_stack(columns)
    rows = [dict(zip(states, row, strict=True)) for row in values.tolist()]
    for row, place in np.argwhere(np.isnan(values)).tolist():
        del rows[row][states[place]]
    return rows

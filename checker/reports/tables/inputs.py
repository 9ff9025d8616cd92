"""The design as it was read."""

import math
from collections.abc import Sequence

from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.common.units import shown_unit, unit_of
from checker.reports.tables import table as of
from checker.reports.tables.table import Cell, ReportColumn, ReportTable, number, words
from checker.verdicts.keywords import keyword_name
from checker.verdicts.result import Report, Result

_YES, _NO = Message("report.inputs.yes"), Message("report.inputs.no")
_BELOW_TOP = number(Message("report.inputs.below_top"), "m", 2)
_OFFSET = number(Message("report.inputs.offset"), "m", 2)
_AZIMUTH = number(Message("report.inputs.azimuth"), "°", 1)
_MATERIALS = {
    "pole": (
        Message("report.inputs.poles"),
        "material length_m breaking_dan top_cm butt_cm mass_kg",
    ),
    "conductor": (
        Message("report.inputs.wires"),
        "diameter_mm area_mm2 mass_kg_km strength_dan modulus_gpa expansion_per_c",
    ),
    "insulator": (
        Message("report.inputs.insulators"),
        "length_mm diameter_mm mass_kg strength_dan",
    ),
}


def inputs(result: Result) -> list[ReportTable]:
    """Only the tables that have rows. Feet and pounds, if every pack reports in them."""
    if not result.reports:
        return []
    systems = {report.pack.definition.units for report in result.reports}
    report, system = result.reports[0], "metric" if "metric" in systems else "imperial"
    parts = _structures, _routes, _assemblies, _guys, _equipment, _loads, _crossings
    listings = [
        _notes(report),
        _site(result.reports, system),
        *(part(report, system) for part in parts),
        *(_materials(report, system, subject) for subject in _MATERIALS),
    ]
    return [listing for listing in listings if listing.rows]


def _notes(report: Report) -> ReportTable:
    rows = [[Text(note.describe("es"), note.describe("en"))] for note in report.project.notes]
    return ReportTable(Message("report.inputs.how_file_read"), [of.NOTE], rows)


def _given(report: Report, subject: str, name: str) -> list[Cell]:
    kind, values = report.pack.kind_of(subject, name), report.sheet.given(subject, name).tolist()

    def cell(value: float) -> Cell:
        if kind == "word":
            return keyword_name(report.sheet.words.word(value))
        return (_YES if value else _NO) if kind == "flag" else value

    return [None if math.isnan(value) else cell(value) for value in values]


def _site(reports: Sequence[Report], system: str) -> ReportTable:
    """With the fields that each pack declares."""
    site = reports[0].project.design.site
    declaring = {name: r for r in reports for name in r.pack.subjects["site"].quantities}
    rows: list[list[Cell]] = []
    for name, report in declaring.items():
        term = report.pack.subjects["site"].quantities[name]
        if term.formula is None and term.origin not in ("pack", "solver"):
            (value,), (unit, size) = _given(report, "site", name), shown_unit(unit_of(name), system)
            rows.append([term.title, value / size if isinstance(value, float) else value, unit])
    rows.append([Message("report.inputs.exposure_category"), site.exposure, None])
    if site.topography:
        rows.append(
            [Message("report.inputs.topography"), keyword_name(site.topography.shape), None]
        )
    if soil := site.soil:
        rows += [
            [Message("report.inputs.soil"), keyword_name(layer), None] for layer in soil.layers
        ]
        rows.append([Message("report.inputs.soil"), soil.coefficient_kgf_m3, "kgf/m³"])
    columns = [words(Message("report.inputs.item")), of.VALUE, of.UNIT]
    return ReportTable(
        Message("report.inputs.site"), columns, [row for row in rows if row[1] is not None]
    )


def _structures(report: Report, system: str) -> ReportTable:
    columns = [
        of.STRUCTURE,
        words(Message("report.inputs.pole")),
        number(Message("report.inputs.east"), "m", 2),
        number(Message("report.inputs.north"), "m", 2),
        number(Message("report.inputs.elevation"), "m", 2),
        number(Message("report.inputs.embedment"), "m", 2),
        number(Message("report.inputs.foundation_diameter"), "m", 2),
        number(Message("report.inputs.h_frame_spacing"), "m", 2),
        words(Message("report.inputs.reviewed")),
        number(Message("report.inputs.foundation_side"), "m", 2),
        number(Message("report.inputs.poles"), "", 0),
        words(Message("report.inputs.existing")),
    ]
    names, pole = report.sheet.table("pole").names, report.sheet.rows("structure", "pole")
    poles, spacing_m = of.figures(report, "structure", "poles", "frame_spacing_m")
    rows: list[list[Cell]] = [
        [
            *(s.id, names[pole[row]], s.x_m, s.y_m, s.ground_m, s.embedment_m),
            s.foundation.diameter_m if s.foundation else None,
            spacing_m[row] if poles[row] > 1 else None,
            _YES if s.review else _NO,
            s.foundation.side_m if s.foundation else None,
            poles[row] if poles[row] > 1 else None,
            _YES if s.existing else None,
        ]
        for row, s in enumerate(report.project.design.structures)
    ]
    return ReportTable(Message("report.inputs.structures"), columns, rows, system)


def _routes(report: Report, system: str) -> ReportTable:
    columns = [
        *(of.ROUTE, words(Message("report.inputs.from")), words(Message("report.inputs.to"))),
        *(number(Message("report.inputs.voltage"), "kV"), of.CONDUCTOR, of.ASSEMBLY),
        number(Message("report.inputs.daily_tension"), "%"),
        number(Message("report.inputs.initial_tension"), "%"),
        number(Message("report.inputs.length"), "m", 1),
    ]
    lengths_m, voltages_kv = of.figures(report, "route", "spans.sum(length_m)", "voltage_kv")
    rows: list[list[Cell]] = [
        [
            *(r.id, r.stops[0].structure, r.stops[-1].structure, voltages_kv[row], r.conductor),
            *(r.assembly, r.stringing.daily_percent if r.stringing else None),
            *(r.stringing.initial_percent if r.stringing else None, lengths_m[row]),
        ]
        for row, r in enumerate(report.project.design.routes)
    ]
    return ReportTable(Message("report.inputs.routes"), columns, rows, system)


def _assemblies(report: Report, system: str) -> ReportTable:
    table = report.sheet.table("assembly")
    insulator = words(Message("report.inputs.insulator"))
    columns = [
        of.ASSEMBLY,
        words(Message("report.inputs.wire")),
        _BELOW_TOP,
        _OFFSET,
        of.CONDUCTOR,
        insulator,
    ]
    rows: list[list[Cell]] = [
        [
            name,
            keyword_name(w.role),
            w.below_top_m,
            w.offset_m,
            w.conductor,
            w.insulator or a.insulator,
        ]
        for name, a in zip(table.names, table.records, strict=True)
        for w in a.wires
    ]
    return ReportTable(Message("report.inputs.assemblies"), columns, rows, system)


def _guys(report: Report, system: str) -> ReportTable:
    columns = [
        *(of.ELEMENT, words(Message("report.inputs.wire")), _BELOW_TOP),
        *(number(Message("report.inputs.angle_from_ground"), "°", 1), _AZIMUTH),
        number(Message("report.inputs.rod"), "m", 2),
        number(Message("report.inputs.on_pole"), "", 0),
    ]
    sheet, names = report.sheet, report.sheet.table("conductor").names
    rows = zip(
        (element.label for element in report.elements.of("guy")),
        (names[row] for row in sheet.rows("guy", "conductor")),
        *of.figures(report, "guy", "below_top_m", "angle_deg", "azimuth_deg", "rod_m"),
        of.figures(report, "guy", "pole_number if structure.framed else 0 / 0")[0],
        strict=True,
    )
    return ReportTable(Message("report.inputs.guys"), columns, list(rows), system)


def _equipment(report: Report, system: str) -> ReportTable:
    structures = report.project.design.structures
    (below_top_m,) = of.figures(report, "equipment", "below_top_m")
    fitted = ((structure.id, item) for structure in structures for item in structure.equipment)
    rows: list[list[Cell]] = [
        [name, e.item, depth_m, e.offset_m, e.azimuth_deg]
        for (name, e), depth_m in zip(fitted, below_top_m, strict=True)
    ]
    columns = [of.STRUCTURE, of.NAME, _BELOW_TOP, _OFFSET, _AZIMUTH]
    return ReportTable(Message("report.inputs.equipment"), columns, rows, system)


def _loads(report: Report, system: str) -> ReportTable:
    rows: list[list[Cell]] = [
        [s.id, load.below_top_m, load.offset_m, load.across_dan, load.along_dan, load.vertical_dan]
        for s in report.project.design.structures
        for load in s.loads
    ]
    columns = [of.STRUCTURE, _BELOW_TOP, _OFFSET, *of.FORCES]
    return ReportTable(Message("report.inputs.stated_loads"), columns, rows, system)


def _crossings(report: Report, system: str) -> ReportTable:
    spans, span = report.elements.of("span"), report.sheet.rows("crossing", "span")
    rows: list[list[Cell]] = [
        [spans[span[row]].label, keyword_name(c.kind), c.from_m, c.to_m, c.height_m, c.offset_m]
        for row, c in enumerate(report.sheet.table("crossing").records)
    ]
    extent = (
        number(Message("report.inputs.from"), "m", 1),
        number(Message("report.inputs.to"), "m", 1),
    )
    columns = [of.SPAN, of.NAME, *extent, number(Message("report.inputs.height"), "m", 2), _OFFSET]
    return ReportTable(Message("report.inputs.crossings"), columns, rows, system)


def _materials(report: Report, system: str, subject: str) -> ReportTable:
    (title, listed), terms = _MATERIALS[subject], report.pack.subjects[subject].quantities
    columns = [
        ReportColumn(terms[n].title or verbatim(n), unit_of(n) or None) for n in listed.split()
    ]
    cells = (_given(report, subject, name) for name in listed.split())
    rows = list(zip(report.sheet.table(subject).names, *cells, strict=True))
    return ReportTable(title, [of.NAME, *columns], rows, system)

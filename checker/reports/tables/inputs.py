"""The tables that show the design as it was read, so that a reviewer can see what was checked."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from checker.common.language import Text, in_each_language, verbatim
from checker.common.messages import Message
from checker.common.problems import Problem
from checker.common.units import shown_unit, unit_of
from checker.reports.tables.table import (
    Cell,
    ReportColumn,
    ReportTable,
    SubjectCells,
    number_column,
    text_column,
)
from checker.verdicts.keywords import keyword_name
from checker.verdicts.result import Report, Result

# The columns of the tables of materials. Each is a quantity of that subject in `rules/mechanics`,
# which gives its heading, and whose name gives its unit.
_POLE_QUANTITIES = ("material", "length_m", "breaking_dan", "top_cm", "butt_cm", "mass_kg")
_CONDUCTOR_QUANTITIES = (
    "diameter_mm",
    "area_mm2",
    "mass_kg_km",
    "strength_dan",
    "modulus_gpa",
    "expansion_per_c",
)
_INSULATOR_QUANTITIES = ("length_mm", "diameter_mm", "mass_kg", "strength_dan")

_YES = Message("report.inputs.yes")
_NO = Message("report.inputs.no")


def input_tables(result: Result) -> list[ReportTable[Any]]:
    """Those of the tables that have rows. They are in feet and pounds only if every pack is."""
    if not result.reports:
        return []
    report = result.reports[0]
    systems = {one.pack.definition.units for one in result.reports}
    system = "metric" if "metric" in systems else "imperial"
    tables: list[ReportTable[Any]] = [
        _reading_notes(report),
        _site(result.reports, system),
        _structures(report, system),
        _routes(report, system),
        _assemblies(report, system),
        _guys(report, system),
        _equipment(report, system),
        _stated_loads(report, system),
        _crossings(report, system),
        _materials(report, system, Message("report.inputs.poles"), "pole", _POLE_QUANTITIES),
        _materials(
            report, system, Message("report.inputs.wires"), "conductor", _CONDUCTOR_QUANTITIES
        ),
        _materials(
            report, system, Message("report.inputs.insulators"), "insulator", _INSULATOR_QUANTITIES
        ),
    ]
    return [table for table in tables if table.rows]


def _reading_notes(report: Report) -> ReportTable[Problem]:
    def words(note: Problem) -> Text:
        return in_each_language(note.describe)

    columns = [text_column(Message("report.tables.note"), words)]
    return ReportTable(Message("report.inputs.reading"), columns, report.project.notes)


class _SiteRow(NamedTuple):
    title: Text | None
    value: Cell
    unit: str | None = None


def _site(reports: Sequence[Report], system: str) -> ReportTable[_SiteRow]:
    """What the design says of its site."""
    columns: list[ReportColumn[_SiteRow]] = [
        text_column(Message("report.tables.item"), lambda row: row.title),
        number_column(Message("report.tables.value"), lambda row: row.value),
        text_column(Message("report.tables.unit"), lambda row: row.unit),
    ]
    site = reports[0].project.design.site
    rows = _declared_site_fields(reports, system)
    rows.append(_SiteRow(Message("report.inputs.exposure_category"), site.exposure))
    if site.topography:
        shape = keyword_name(site.topography.shape)
        rows.append(_SiteRow(Message("report.inputs.topography"), shape))
    if site.soil:
        soil = Message("report.inputs.soil")
        for layer in site.soil.layers:
            rows.append(_SiteRow(soil, keyword_name(layer)))
        rows.append(_SiteRow(soil, site.soil.coefficient_kgf_m3, "kgf/m³"))
    stated_rows = [row for row in rows if row.value is not None]
    return ReportTable(Message("report.inputs.site"), columns, stated_rows)


def _declared_site_fields(reports: Sequence[Report], system: str) -> list[_SiteRow]:
    """The site's fields that any of the packs declares, without what a pack works out itself."""
    declaring_report = {}
    for report in reports:
        for name in report.pack.subjects["site"].quantities:
            declaring_report[name] = report

    rows: dict[str, _SiteRow] = {}  # By field, since two quantities may read the same one.
    for name, report in declaring_report.items():
        term = report.pack.subjects["site"].quantities[name]
        if term.formula is not None or term.origin in ("pack", "solver"):
            continue
        unit, unit_size = shown_unit(unit_of(name), system)
        value = _given(report, "site", name)(0)  # The site's table has one row.
        if isinstance(value, float):
            value /= unit_size
        rows.setdefault(term.field or name, _SiteRow(term.title, value, unit))
    return list(rows.values())


def _structures(report: Report, system: str) -> ReportTable[int]:
    structures = report.project.design.structures
    cells = SubjectCells(report, "structure")
    pole_count = cells.number("poles")

    def of_frame(number: Callable[[int], float]) -> Callable[[int], float | None]:
        return lambda row: number(row) if pole_count(row) > 1 else None

    def foundation_diameter_m(row: int) -> float | None:
        foundation = structures[row].foundation
        return foundation.diameter_m if foundation else None

    def foundation_side_m(row: int) -> float | None:
        foundation = structures[row].foundation
        return foundation.side_m if foundation else None

    def is_existing(row: int) -> Text | None:
        return _YES if structures[row].existing else None

    columns: list[ReportColumn[int]] = [
        text_column(Message("report.tables.structure"), lambda row: structures[row].id),
        text_column(Message("report.tables.pole"), cells.name_of("pole")),
        _metres(Message("report.inputs.east"), lambda row: structures[row].x_m),
        _metres(Message("report.inputs.north"), lambda row: structures[row].y_m),
        _metres(Message("report.inputs.elevation"), lambda row: structures[row].ground_m),
        _metres(Message("report.inputs.embedment"), lambda row: structures[row].embedment_m),
        _metres(Message("report.inputs.foundation_diameter"), foundation_diameter_m),
        _metres(Message("report.inputs.frame_spacing"), of_frame(cells.number("frame_spacing_m"))),
        text_column(
            Message("report.inputs.reviewed"), lambda row: _yes_or_no(structures[row].review)
        ),
        _metres(Message("report.inputs.foundation_side"), foundation_side_m),
        number_column(Message("report.inputs.poles"), of_frame(pole_count), decimals=0),
        text_column(Message("report.inputs.existing"), is_existing),
    ]
    return ReportTable(Message("report.inputs.structures"), columns, cells.rows, system)


def _routes(report: Report, system: str) -> ReportTable[int]:
    routes = report.project.design.routes
    cells = SubjectCells(report, "route")
    length_m = cells.number("spans.sum(length_m)")

    def daily_percent(row: int) -> float | None:
        stringing = routes[row].stringing
        return stringing.daily_percent if stringing else None

    def initial_percent(row: int) -> float | None:
        stringing = routes[row].stringing
        return stringing.initial_percent if stringing else None

    columns: list[ReportColumn[int]] = [
        text_column(Message("report.tables.route"), lambda row: routes[row].id),
        text_column(Message("report.inputs.from"), lambda row: routes[row].stops[0].structure),
        text_column(Message("report.inputs.to"), lambda row: routes[row].stops[-1].structure),
        number_column(Message("report.inputs.voltage"), cells.number("voltage_kv"), "kV"),
        text_column(Message("report.tables.conductor"), report.shown.written_conductor),
        text_column(Message("report.tables.assembly"), report.shown.written_assembly),
        number_column(Message("report.inputs.daily_tension"), daily_percent, "%"),
        number_column(Message("report.inputs.initial_tension"), initial_percent, "%"),
        number_column(Message("report.tables.length"), length_m, "m", decimals=1),
    ]
    return ReportTable(Message("report.inputs.routes"), columns, cells.rows, system)


class _AssemblyRow(NamedTuple):
    """One wire of an assembly."""

    assembly: str
    role: Text
    below_top_m: float | None
    offset_m: float | None
    conductor: str | None
    insulator: str | None


def _assemblies(report: Report, system: str) -> ReportTable[_AssemblyRow]:
    columns: list[ReportColumn[_AssemblyRow]] = [
        text_column(Message("report.tables.assembly"), lambda row: row.assembly),
        text_column(Message("report.inputs.wire"), lambda row: row.role),
        number_column(
            Message("report.inputs.below_top"), lambda row: row.below_top_m, "m", decimals=2
        ),
        number_column(Message("report.tables.offset"), lambda row: row.offset_m, "m", decimals=2),
        text_column(Message("report.tables.conductor"), lambda row: row.conductor),
        text_column(Message("report.inputs.insulator"), lambda row: row.insulator),
    ]
    assemblies = report.sheet.table("assembly")
    rows = []
    for number in report.shown.real_items("assembly"):
        name, assembly = assemblies.names[number], assemblies.records[number]
        for wire in assembly.wires:
            row = _AssemblyRow(
                assembly=name,
                role=keyword_name(wire.role),
                below_top_m=wire.below_top_m,
                offset_m=wire.offset_m,
                conductor=wire.conductor,
                insulator=wire.insulator or assembly.insulator,
            )
            rows.append(row)
    return ReportTable(Message("report.inputs.assemblies"), columns, rows, system)


def _guys(report: Report, system: str) -> ReportTable[int]:
    guys = report.elements.of("guy")
    cells = SubjectCells(report, "guy")
    # Only a frame numbers its poles. Elsewhere 0 / 0 gives NaN, which leaves the cell empty.
    pole_number = cells.number("pole_number if structure.framed else 0 / 0")
    columns: list[ReportColumn[int]] = [
        text_column(Message("report.tables.element"), lambda row: guys[row].label),
        text_column(Message("report.inputs.wire"), cells.name_of("conductor")),
        _metres(Message("report.inputs.below_top"), cells.number("below_top_m")),
        _degrees(Message("report.inputs.angle_from_ground"), cells.number("angle_deg")),
        _degrees(Message("report.inputs.azimuth"), cells.number("azimuth_deg")),
        _metres(Message("report.inputs.rod"), cells.number("rod_m")),
        number_column(Message("report.inputs.on_pole"), pole_number, decimals=0),
    ]
    return ReportTable(Message("report.tables.guys"), columns, cells.rows, system)


def _equipment(report: Report, system: str) -> ReportTable[int]:
    # The sheet has the equipment in this same order.
    structure_ids = []
    items = []
    for structure in report.project.design.structures:
        for item in structure.equipment:
            structure_ids.append(structure.id)
            items.append(item)

    cells = SubjectCells(report, "equipment")
    columns: list[ReportColumn[int]] = [
        text_column(Message("report.tables.structure"), lambda row: structure_ids[row]),
        text_column(Message("report.tables.name"), lambda row: items[row].item),
        _metres(Message("report.inputs.below_top"), cells.number("below_top_m")),
        _metres(Message("report.tables.offset"), lambda row: items[row].offset_m),
        _degrees(Message("report.inputs.azimuth"), lambda row: items[row].azimuth_deg),
    ]
    return ReportTable(Message("report.inputs.equipment"), columns, cells.rows, system)


def _stated_loads(report: Report, system: str) -> ReportTable[int]:
    structure_ids = []
    loads = []
    for structure in report.project.design.structures:
        for load in structure.loads:
            structure_ids.append(structure.id)
            loads.append(load)

    columns: list[ReportColumn[int]] = [
        text_column(Message("report.tables.structure"), lambda row: structure_ids[row]),
        _metres(Message("report.inputs.below_top"), lambda row: loads[row].below_top_m),
        _metres(Message("report.tables.offset"), lambda row: loads[row].offset_m),
        _force(Message("report.tables.across"), lambda row: loads[row].across_dan),
        _force(Message("report.tables.along"), lambda row: loads[row].along_dan),
        _force(Message("report.tables.vertical"), lambda row: loads[row].vertical_dan),
    ]
    return ReportTable(Message("report.inputs.stated_loads"), columns, range(len(loads)), system)


def _crossings(report: Report, system: str) -> ReportTable[int]:
    crossings = report.sheet.table("crossing").records
    cells = SubjectCells(report, "crossing")
    columns: list[ReportColumn[int]] = [
        text_column(Message("report.tables.span"), cells.label_of("span")),
        text_column(Message("report.tables.name"), lambda row: keyword_name(crossings[row].kind)),
        number_column(
            Message("report.inputs.from"), lambda row: crossings[row].from_m, "m", decimals=1
        ),
        number_column(
            Message("report.inputs.to"), lambda row: crossings[row].to_m, "m", decimals=1
        ),
        _metres(Message("report.tables.height"), lambda row: crossings[row].height_m),
        _metres(Message("report.tables.offset"), lambda row: crossings[row].offset_m),
    ]
    return ReportTable(Message("report.inputs.crossings"), columns, range(len(crossings)), system)


def _materials(
    report: Report, system: str, title: Text, subject: str, quantities: Sequence[str]
) -> ReportTable[int]:
    """The catalog's figures for the poles, the conductors or the insulators that are used."""
    names = report.sheet.table(subject).names
    columns: list[ReportColumn[int]] = [
        text_column(Message("report.tables.name"), lambda row: names[row])
    ]
    for quantity in quantities:
        heading = report.pack.subjects[subject].quantities[quantity].title or verbatim(quantity)
        unit = unit_of(quantity) or None
        columns.append(ReportColumn(heading, _given(report, subject, quantity), unit))
    return ReportTable(title, columns, report.shown.real_items(subject), system)


def _given(report: Report, subject: str, quantity: str) -> Callable[[int], Cell]:
    """A quantity at each row as the design or the catalog gave it, with no default filled in."""
    kind = report.pack.kind_of(subject, quantity)
    values: list[float] = report.sheet.given(subject, quantity).tolist()

    def cell(row: int) -> Cell:
        value = values[row]
        if math.isnan(value):
            return None
        if kind == "word":
            return keyword_name(report.sheet.words.word(value))
        if kind == "flag":
            return _yes_or_no(bool(value))
        return value

    return cell


def _yes_or_no(flag: bool) -> Text:
    return _YES if flag else _NO


def _metres(heading: Text, cell: Callable[[int], Cell]) -> ReportColumn[int]:
    return number_column(heading, cell, "m", decimals=2)


def _degrees(heading: Text, cell: Callable[[int], Cell]) -> ReportColumn[int]:
    return number_column(heading, cell, "°", decimals=1)


def _force(heading: Text, cell: Callable[[int], Cell]) -> ReportColumn[int]:
    return number_column(heading, cell, "daN", decimals=0)

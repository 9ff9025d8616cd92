"""The tables of a report's mechanical results: spans, tensions, stringing and load trees.

Most of their columns are formulas of `rules/mechanics`, read from the sheet that gave the verdicts.
"""

import math
from typing import NamedTuple

import numpy as np

from checker.analysis import stringing_table as stringing
from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.network.table import Floats
from checker.reports.display_units import display_unit
from checker.reports.load_tree import Force, load_trees
from checker.reports.tables.table import (
    ReportColumn,
    ReportTable,
    SubjectCells,
    number_column,
    text_column,
)
from checker.reports.worst_status import governing_cases
from checker.verdicts.keywords import keyword_name
from checker.verdicts.result import Report
from checker.verdicts.wording import capitalised


def spans_table(report: Report) -> ReportTable[int]:
    """The spans that each stop of each route carries."""
    stop = SubjectCells(report, "stop")
    route_ids = [route.id for route in report.project.design.routes]
    function_code = stop.number("function")

    def function(row: int) -> Text | None:
        if math.isnan(function_code(row)):
            return None
        return keyword_name(report.sheet.words.word(function_code(row)))

    def span_column(heading: Text, formula: str) -> ReportColumn[int]:
        return number_column(heading, stop.number(formula), "m", decimals=1)

    columns: list[ReportColumn[int]] = [
        text_column(Message("report.tables.route"), stop.linked(route_ids, "route")),
        text_column(Message("report.tables.structure"), stop.label_of("structure")),
        text_column(Message("report.tables.function"), function),
        text_column(Message("report.tables.assembly"), stop.name_of("assembly")),
        number_column(
            Message("report.tables.deflection"), stop.number("deflection_deg"), "°", decimals=1
        ),
        span_column(Message("report.mechanics.span_ahead"), "ahead.length_m"),
        span_column(Message("report.tables.wind_span"), "wind_span_m"),
        span_column(Message("report.mechanics.hot_weight_span"), "lead.max_temp.weight_span_m"),
        span_column(Message("report.mechanics.cold_weight_span"), "lead.min_temp.weight_span_m"),
    ]
    return ReportTable(
        Message("report.mechanics.spans"),
        columns,
        stop.rows,
        system=report.pack.definition.units,
        note=Message("report.mechanics.spans_note"),
    )


def tensions_table(report: Report) -> ReportTable[int]:
    """The horizontal tension of each cable of each section, with a column for each state."""
    cable = SubjectCells(report, "cable")
    ruling_span_m = cable.number("section.ruling_span_m")
    columns: list[ReportColumn[int]] = [
        text_column(Message("report.tables.section"), cable.label_of("section")),
        text_column(Message("report.tables.conductor"), cable.name_of("conductor")),
        number_column(Message("report.mechanics.ruling_span"), ruling_span_m, "m", decimals=1),
    ]
    for state in report.pack.definition.state_names:
        heading = capitalised(report.hypothesis_title_of(state))
        tension_dan = cable.number(f"{state}.horizontal_dan")
        columns.append(number_column(heading, tension_dan, "daN", decimals=0))
    return ReportTable(
        Message("report.mechanics.tensions"),
        columns,
        cable.rows,
        system=report.pack.definition.units,
        note=Message("report.mechanics.tensions_note"),
    )


class _StringingRow(NamedTuple):
    """The tension, or the sag, of one wire in one span."""

    wire: int
    """A row of the sheet's table of wires."""
    quantity: Text
    by_temperature: list[float]
    """These are in the units of the report already, as the quantity's name says."""


def stringing_table(report: Report) -> ReportTable[_StringingRow]:
    """What a crew strings to: the tension and the sag of each span and cable, by temperature."""
    figures = stringing.stringing_table(report.sheet)
    is_unknown = report.shown.is_unknown("wire", "stringing.parameter_m")[:, np.newaxis]
    tensions_dan = np.where(is_unknown, np.nan, figures.horizontal_dan)
    sags_m = np.where(is_unknown, np.nan, figures.sag_m)
    wire = SubjectCells(report, "wire")
    span = wire.label_of("span")
    conductor = wire.name_of("cable", "conductor")
    length_m = wire.number("span.length_m")
    rise_m = wire.number("rise_m")
    columns: list[ReportColumn[_StringingRow]] = [
        text_column(Message("report.tables.span"), lambda row: span(row.wire)),
        text_column(Message("report.tables.conductor"), lambda row: conductor(row.wire)),
        number_column(
            Message("report.tables.length"), lambda row: length_m(row.wire), "m", decimals=1
        ),
        number_column(
            Message("report.mechanics.rise"), lambda row: rise_m(row.wire), "m", decimals=2
        ),
        text_column(Message("report.mechanics.quantity"), lambda row: row.quantity),
    ]
    for place, temperature_c in enumerate(figures.temperatures_c):
        columns.append(_temperature_column(place, temperature_c))

    note = Message("report.mechanics.stringing_note")
    if not figures.temperatures_c or not np.isfinite(sags_m).all():
        note += Message("report.mechanics.stringing_incomplete")
    return ReportTable(
        Message("report.mechanics.stringing_table"),
        columns,
        _stringing_rows(report, tensions_dan, sags_m),
        system=report.pack.definition.units,
        note=note,
        group_columns=4,
    )


def _temperature_column(place: int, temperature_c: float) -> ReportColumn[_StringingRow]:
    heading = verbatim(f"{temperature_c} °C")
    return number_column(heading, lambda row: row.by_temperature[place], decimals=2)


def _stringing_rows(report: Report, tensions_dan: Floats, sags_m: Floats) -> list[_StringingRow]:
    """Two rows for each wire that sags in its own way. The arrays are by wire and temperature."""
    force_unit = display_unit(report, "daN")
    length_unit = display_unit(report, "m")
    tension_name = Message("report.mechanics.tension_in", unit=force_unit.unit)
    sag_name = Message("report.mechanics.sag_in", unit=length_unit.unit)
    tensions = tensions_dan / force_unit.size
    sags = sags_m / length_unit.size

    rows = []
    for wire in _wires_that_sag_differently(report):
        rows.append(_StringingRow(wire, tension_name, tensions[wire].tolist()))
        rows.append(_StringingRow(wire, sag_name, sags[wire].tolist()))
    return rows


def _wires_that_sag_differently(report: Report) -> list[int]:
    """One wire for all those that share a span, a cable and, to the centimetre, a rise."""
    sheet = report.sheet
    rise_m = np.nan_to_num(report.shown.numbers("wire", "rise_m")).round(2)
    traits = np.column_stack([sheet.rows("wire", "span"), sheet.rows("wire", "cable"), rise_m])
    _, first_of_each = np.unique(traits, axis=0, return_index=True)
    wires: list[int] = first_of_each.tolist()
    return wires


class _LoadRow(NamedTuple):
    """One force of a structure's governing case under one hypothesis."""

    structure: str
    hypothesis: Text
    force: Force
    overload_factor: float


def load_trees_table(report: Report) -> ReportTable[_LoadRow]:
    """The forces on each structure, in the case that governs each hypothesis."""
    columns: list[ReportColumn[_LoadRow]] = [
        text_column(Message("report.tables.structure"), lambda row: row.structure),
        text_column(Message("report.tables.hypothesis"), lambda row: row.hypothesis),
        text_column(Message("report.mechanics.load"), lambda row: row.force.source),
        number_column(
            Message("report.tables.height"), lambda row: row.force.height_m, "m", decimals=2
        ),
        number_column(
            Message("report.tables.offset"), lambda row: row.force.offset_m, "m", decimals=2
        ),
        number_column(
            Message("report.tables.across"), lambda row: row.force.x_dan, "daN", decimals=0
        ),
        number_column(
            Message("report.tables.along"), lambda row: row.force.y_dan, "daN", decimals=0
        ),
        number_column(
            Message("report.tables.vertical"), lambda row: row.force.vertical_dan, "daN", decimals=0
        ),
        number_column(Message("report.mechanics.overload_factor"), lambda row: row.overload_factor),
    ]
    return ReportTable(
        Message("report.mechanics.load_trees"),
        columns,
        _load_rows(report),
        system=report.pack.definition.units,
        note=Message("report.mechanics.load_trees_note"),
        group_columns=2,
    )


def _load_rows(report: Report) -> list[_LoadRow]:
    cases = governing_cases(report)
    overload_factor = SubjectCells(report, "case").number("hypothesis.overall_factor")
    trees = load_trees(report, [case.case for case in cases])
    rows = []
    for case, forces in zip(cases, trees, strict=True):
        structure = report.project.design.structures[case.structure].id
        hypothesis = report.hypothesis_title_of(case.hypothesis)
        for force in forces:
            rows.append(_LoadRow(structure, hypothesis, force, overload_factor(case.case)))
    return rows

"""The guys' sizes and their bill of materials."""

from checker.common.messages import Message
from checker.common.units import shown_unit
from checker.reports.tables import table as of
from checker.reports.tables.table import Cell, ReportTable, number, words
from checker.verdicts.guy_schedule import guy_schedule
from checker.verdicts.result import Report


def sizes(report: Report) -> ReportTable:
    columns = [
        *(
            of.ELEMENT,
            words(Message("report.mechanics.kind")),
            words(Message("report.mechanics.wire")),
        ),
        number(Message("report.mechanics.lead"), "m", 2),
        number(Message("report.mechanics.cable_length"), "m", 1),
        number(Message("report.mechanics.rod"), "m", 2),
        number(Message("report.mechanics.excavation_width"), "m", 2),
        number(Message("report.mechanics.excavation_depth"), "m", 2),
    ]
    rows: list[list[Cell]] = [
        [
            *(guy.label, guy.kind, guy.cable, guy.lead_m, guy.cable_length_m, guy.rod_m),
            *(guy.excavation_width_m, guy.excavation_depth_m),
        ]
        for guy in guy_schedule(report).guys
    ]
    title = Message("report.mechanics.guy_schedule")
    return ReportTable(
        title, columns, rows, report.pack.definition.units, Message("report.mechanics.blanks")
    )


def materials(report: Report) -> ReportTable:
    rows: list[list[Cell]] = []
    for line in guy_schedule(report).materials:
        unit, size = shown_unit(line.unit, report.pack.definition.units)
        rows.append([line.name, None if line.quantity is None else line.quantity / size, unit])
    columns = [
        words(Message("report.mechanics.material")),
        number(Message("report.mechanics.amount")),
        of.UNIT,
    ]
    return ReportTable(
        Message("report.mechanics.guy_materials"),
        columns,
        rows,
        note=Message("report.mechanics.blanks"),
    )

"""The tables of a report's guys: the sizes of each one, and the bill of materials for them all.

`checker.verdicts.guy_schedule` works out the figures.
"""

from checker.common.messages import Message
from checker.common.units import shown_unit
from checker.reports.tables.table import ReportColumn, ReportTable, number_column, text_column
from checker.verdicts.guy_schedule import BillLine, ScheduledGuy, guy_schedule
from checker.verdicts.result import Report


def guy_schedule_table(report: Report) -> ReportTable[ScheduledGuy]:
    """The cable, the rod and the excavation of each guy."""
    columns: list[ReportColumn[ScheduledGuy]] = [
        text_column(Message("report.tables.element"), lambda guy: guy.label),
        text_column(Message("report.mechanics.guy_kind"), lambda guy: guy.kind),
        text_column(Message("report.mechanics.wire"), lambda guy: guy.cable),
        number_column(Message("report.mechanics.lead"), lambda guy: guy.lead_m, "m", decimals=2),
        number_column(
            Message("report.mechanics.cable_length"),
            lambda guy: guy.cable_length_m,
            "m",
            decimals=1,
        ),
        number_column(Message("report.mechanics.rod"), lambda guy: guy.rod_m, "m", decimals=2),
        number_column(
            Message("report.mechanics.excavation_width"),
            lambda guy: guy.excavation_width_m,
            "m",
            decimals=2,
        ),
        number_column(
            Message("report.mechanics.excavation_depth"),
            lambda guy: guy.excavation_depth_m,
            "m",
            decimals=2,
        ),
    ]
    return ReportTable(
        Message("report.mechanics.guy_schedule"),
        columns,
        guy_schedule(report).guys,
        system=report.pack.definition.units,
        note=Message("report.mechanics.blank_cells_note"),
    )


def guy_materials_table(report: Report) -> ReportTable[BillLine]:
    """How much of each material the guys take. Each row has a unit of its own."""
    system = report.pack.definition.units

    def unit(line: BillLine) -> str:
        name, _ = shown_unit(line.unit, system)
        return name

    def amount(line: BillLine) -> float | None:
        if line.quantity is None:
            return None
        _, unit_size = shown_unit(line.unit, system)
        return line.quantity / unit_size

    columns: list[ReportColumn[BillLine]] = [
        text_column(Message("report.mechanics.material"), lambda line: line.name),
        number_column(Message("report.mechanics.amount"), amount),
        text_column(Message("report.tables.unit"), unit),
    ]
    return ReportTable(
        Message("report.mechanics.guy_materials"),
        columns,
        guy_schedule(report).materials,
        note=Message("report.mechanics.blank_cells_note"),
    )

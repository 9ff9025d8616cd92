"""The guys' sizes and their bill of materials."""

from checker.common.language import Text
from checker.common.units import shown_unit
from checker.reports.tables import table as of
from checker.reports.tables.table import Cell, ReportTable, number, words
from checker.verdicts.guy_schedule import guy_schedule
from checker.verdicts.result import Report

_BLANKS = Text(
    "Una casilla sin cifra es un dato que el diseño o el paquete no dan.",
    "A cell with no figure is one that the design or the pack does not give.",
)


def sizes(report: Report) -> ReportTable:
    columns = [
        *(of.ELEMENT, words("Tipo", "Kind"), words("Cable", "Wire")),
        number("Distancia al ancla", "Lead", "m", 2),
        number("Longitud de cable", "Cable length", "m", 1),
        number("Varilla", "Rod", "m", 2),
        number("Ancho de excavación", "Excavation's width", "m", 2),
        number("Profundidad de excavación", "Excavation's depth", "m", 2),
    ]
    rows: list[list[Cell]] = [
        [
            *(guy.label, guy.kind, guy.cable, guy.lead_m, guy.cable_length_m, guy.rod_m),
            *(guy.excavation_width_m, guy.excavation_depth_m),
        ]
        for guy in guy_schedule(report).guys
    ]
    title = Text("Cuadro de retenidas", "Guy schedule")
    return ReportTable(title, columns, rows, report.pack.definition.units, _BLANKS)


def materials(report: Report) -> ReportTable:
    rows: list[list[Cell]] = []
    for line in guy_schedule(report).materials:
        unit, size = shown_unit(line.unit, report.pack.definition.units)
        rows.append([line.name, None if line.quantity is None else line.quantity / size, unit])
    columns = [words("Material", "Material"), number("Cantidad", "Amount"), of.UNIT]
    return ReportTable(
        Text("Materiales de retenidas", "Guy materials"), columns, rows, note=_BLANKS
    )

"""The mechanical results: spans, tensions, the stringing table and load trees."""

from collections.abc import Sequence

import numpy as np

from checker.analysis.stringing_table import stringing_table
from checker.common.language import Text, verbatim
from checker.reports.display_units import display_unit
from checker.reports.load_tree import load_trees
from checker.reports.tables import table as of
from checker.reports.tables.table import Cell, ReportColumn, ReportTable, figures, number, words
from checker.reports.worst_status import governing_cases
from checker.verdicts.keywords import keyword_name
from checker.verdicts.result import Report
from checker.verdicts.wording import capitalised

_TENSION, _SAG = (
    Text("Tensión ({unit})", "Tension ({unit})"),
    Text("Flecha ({unit})", "Sag ({unit})"),
)
_SPANS_NOTE = Text(
    "El vano peso es el de la primera fase; si es negativo, el cable levanta el apoyo.",
    "The weight span is the first phase's; where it is negative the wire lifts the structure.",
)
_TENSIONS_NOTE = Text(
    "Tensión horizontal de un cable en cada estado.", "One wire's horizontal tension in each state."
)
_STRINGING_NOTE = Text(
    "Condición inicial, antes de la fluencia y sin viento, según la temperatura del cable. La "
    "tensión es la horizontal del cantón; la flecha, la mayor distancia vertical a la cuerda.",
    "Initial condition, before creep and with no wind, by the wire's temperature. The tension is "
    "the section's horizontal one; the sag is the greatest vertical distance from the chord.",
)
_NO_STRINGING = Text(
    " Faltan datos, del diseño o del paquete, para calcular las casillas vacías.",
    " The design or the pack lacks the data for the empty cells.",
)
_TREES_NOTE = Text(
    "El caso de mayor uso de cada apoyo e hipótesis, con sus factores de carga, en los ejes de la "
    "primera ruta del apoyo. La mayoración se aplica después, al efecto total. No se listan las "
    "reacciones de las retenidas ni el peso del poste y sus crucetas.",
    "Each structure's case of highest use under each hypothesis, with its load factors, in the "
    "axes of the structure's first route. The overload factor applies afterwards, to the whole "
    "effect. The guys' reactions and the weight of the pole and crossarms are not listed.",
)


def stops(report: Report) -> ReportTable:
    sheet, design = report.sheet, report.project.design
    columns = [
        *(of.ROUTE, of.STRUCTURE, words("Función", "Function"), of.ASSEMBLY),
        number("Deflexión", "Deflection", "°", 1),
        number("Vano adelante", "Span ahead", "m", 1),
        number("Vano viento", "Wind span", "m", 1),
        number("Vano peso en caliente", "Hot weight span", "m", 1),
        number("Vano peso en frío", "Cold weight span", "m", 1),
    ]
    weights = (f"lead.{state}.weight_span_m" for state in ("max_temp", "min_temp"))
    (functions,), assemblies = figures(report, "stop", "function"), sheet.table("assembly").names
    named = {code: keyword_name(sheet.words.word(code)) for code in set(functions)}
    rows = zip(
        (design.routes[row].id for row in sheet.rows("stop", "route")),
        (design.structures[row].id for row in sheet.rows("stop", "structure")),
        map(named.get, functions),
        (assemblies[row] for row in sheet.rows("stop", "assembly")),
        *figures(report, "stop", "deflection_deg", "ahead.length_m", "wind_span_m", *weights),
        strict=True,
    )
    return _listing(report, Text("Vanos", "Spans"), columns, list(rows), _SPANS_NOTE)


def tensions(report: Report) -> ReportTable:
    sheet, sections = report.sheet, report.elements.of("section")
    states = report.pack.definition.state_names
    columns = [of.SECTION, of.CONDUCTOR, number("Vano regulador", "Ruling span", "m", 1)]
    columns += [ReportColumn(capitalised(report.name_of(state)), "daN", 0) for state in states]
    values = figures(
        report, "cable", "section.ruling_span_m", *(f"{state}.horizontal_dan" for state in states)
    )
    rows = zip(
        (sections[row].label for row in sheet.rows("cable", "section")),
        (sheet.table("conductor").names[row] for row in sheet.rows("cable", "conductor")),
        *values,
        strict=True,
    )
    return _listing(report, Text("Tensiones", "Tensions"), columns, list(rows), _TENSIONS_NOTE)


def stringing(report: Report) -> ReportTable:
    """Two rows for each span and cable, tension and sag; wires that sag alike share them."""
    sheet, spans, table = report.sheet, report.elements.of("span"), stringing_table(report.sheet)
    columns = [of.SPAN, of.CONDUCTOR, number("Longitud", "Length", "m", 1)]
    columns += [number("Desnivel", "Rise", "m", 2), words("Magnitud", "Quantity")]
    columns += [ReportColumn(verbatim(f"{degrees} °C"), "", 2) for degrees in table.temperatures_c]
    span, conductor = sheet.rows("wire", "span"), sheet.rows("wire", "cable", "conductor")
    length_m, rise_m = figures(report, "wire", "span.length_m", "rise_m")
    alike = np.column_stack([span, sheet.rows("wire", "cable"), np.nan_to_num(rise_m).round(2)])
    force, length = display_unit(report, "daN"), display_unit(report, "m")
    quantities = (
        (_TENSION.format(unit=force.unit), table.horizontal_dan / force.size),
        (_SAG.format(unit=length.unit), table.sag_m / length.size),
    )
    names = sheet.table("conductor").names
    rows: list[list[Cell]] = [
        [
            spans[span[w]].label,
            names[conductor[w]],
            length_m[w],
            rise_m[w],
            name,
            *of_wire[w].tolist(),
        ]
        for w in np.unique(alike, axis=0, return_index=True)[1].tolist()
        for name, of_wire in quantities
    ]
    whole = table.temperatures_c and np.isfinite(table.sag_m).all()
    note = _STRINGING_NOTE if whole else _STRINGING_NOTE + _NO_STRINGING
    return _listing(report, Text("Tabla de tendido", "Stringing table"), columns, rows, note, 4)


def trees(report: Report) -> ReportTable:
    cases, structures = governing_cases(report), report.project.design.structures
    columns = [
        *(of.STRUCTURE, of.HYPOTHESIS, words("Carga", "Load"), number("Altura", "Height", "m", 2)),
        *(number("Al eje", "Offset", "m", 2), *of.FORCES, number("Mayoración", "Overload factor")),
    ]
    (overall,) = figures(report, "case", "hypothesis.overall_factor")
    rows = [
        (structures[case.structure].id, report.name_of(case.hypothesis), *force, overall[case.case])
        for case, tree in zip(cases, load_trees(report, [c.case for c in cases]), strict=True)
        for force in tree
    ]
    return _listing(report, Text("Árboles de carga", "Load trees"), columns, rows, _TREES_NOTE, 2)


def _listing(
    report: Report,
    title: Text,
    columns: list[ReportColumn],
    rows: Sequence[Sequence[Cell]],
    note: Text,
    grouped: int = 0,
) -> ReportTable:
    return ReportTable(title, columns, rows, report.pack.definition.units, note, grouped)

"""The mechanical results: spans, tensions, the stringing table and load trees."""

from collections.abc import Sequence

import numpy as np

from checker.analysis.stringing_table import stringing_table
from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.reports.display_units import display_unit
from checker.reports.load_tree import load_trees
from checker.reports.tables import table as of
from checker.reports.tables.table import Cell, ReportColumn, ReportTable, figures, number, words
from checker.reports.worst_status import governing_cases
from checker.verdicts.keywords import keyword_name
from checker.verdicts.result import Report
from checker.verdicts.wording import capitalised

_TENSION, _SAG = (
    Message("report.mechanics.tension"),
    Message("report.mechanics.sag"),
)


def stops(report: Report) -> ReportTable:
    sheet, design = report.sheet, report.project.design
    columns = [
        *(of.ROUTE, of.STRUCTURE, words(Message("report.mechanics.function")), of.ASSEMBLY),
        number(Message("report.mechanics.deflection"), "°", 1),
        number(Message("report.mechanics.span_ahead"), "m", 1),
        number(Message("report.mechanics.wind_span"), "m", 1),
        number(Message("report.mechanics.hot_weight_span"), "m", 1),
        number(Message("report.mechanics.cold_weight_span"), "m", 1),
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
    return _listing(
        report,
        Message("report.mechanics.spans"),
        columns,
        list(rows),
        Message("report.mechanics.spans_note"),
    )


def tensions(report: Report) -> ReportTable:
    sheet, sections = report.sheet, report.elements.of("section")
    states = report.pack.definition.state_names
    columns = [of.SECTION, of.CONDUCTOR, number(Message("report.mechanics.ruling_span"), "m", 1)]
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
    return _listing(
        report,
        Message("report.mechanics.tensions"),
        columns,
        list(rows),
        Message("report.mechanics.tensions_note"),
    )


def stringing(report: Report) -> ReportTable:
    """Two rows for each span and cable, tension and sag; wires that sag alike share them."""
    sheet, spans, table = report.sheet, report.elements.of("span"), stringing_table(report.sheet)
    columns = [of.SPAN, of.CONDUCTOR, number(Message("report.mechanics.length"), "m", 1)]
    columns += [
        number(Message("report.mechanics.rise"), "m", 2),
        words(Message("report.mechanics.quantity")),
    ]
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
    note = (
        Message("report.mechanics.stringing_note")
        if whole
        else Message("report.mechanics.stringing_note") + Message("report.mechanics.no_stringing")
    )
    return _listing(report, Message("report.mechanics.stringing_table"), columns, rows, note, 4)


def trees(report: Report) -> ReportTable:
    cases, structures = governing_cases(report), report.project.design.structures
    columns = [
        *(
            of.STRUCTURE,
            of.HYPOTHESIS,
            words(Message("report.mechanics.load")),
            number(Message("report.mechanics.height"), "m", 2),
        ),
        *(
            number(Message("report.mechanics.offset"), "m", 2),
            *of.FORCES,
            number(Message("report.mechanics.overload_factor")),
        ),
    ]
    (overall,) = figures(report, "case", "hypothesis.overall_factor")
    rows = [
        (structures[case.structure].id, report.name_of(case.hypothesis), *force, overall[case.case])
        for case, tree in zip(cases, load_trees(report, [c.case for c in cases]), strict=True)
        for force in tree
    ]
    return _listing(
        report,
        Message("report.mechanics.load_trees"),
        columns,
        rows,
        Message("report.mechanics.trees_note"),
        2,
    )


def _listing(
    report: Report,
    title: Text,
    columns: list[ReportColumn],
    rows: Sequence[Sequence[Cell]],
    note: Text,
    grouped: int = 0,
) -> ReportTable:
    return ReportTable(title, columns, rows, report.pack.definition.units, note, grouped)

"""The findings as a table, and the table of one row a structure."""

from collections.abc import Sequence

import numpy as np

from checker.common.language import Language, Text, verbatim
from checker.common.messages import Message
from checker.network.table import Floats
from checker.reports import summary
from checker.reports.tables import table as of
from checker.reports.tables.table import Cell, ReportColumn, ReportTable, number, words
from checker.reports.worst_status import NO_VERDICT, worst_statuses
from checker.verdicts.findings import Findings
from checker.verdicts.keywords import keyword_name
from checker.verdicts.legend import legend
from checker.verdicts.result import Report
from checker.verdicts.status import WORST_FIRST
from checker.verdicts.wording import STATUS_NAMES, authority_line


def findings(report: Report, found: Findings, language: Language) -> ReportTable:
    rules = legend(report, language)["rules"]
    columns = [
        *(of.VERDICT, of.ELEMENT, words(Message("report.tables.finding"))),
        *(words(Message("report.tables.proposed_mend")), words(Message("report.tables.who_asks"))),
        *(of.USE, words(Message("report.tables.existing_structure"))),
    ]
    rows: list[list[Cell]] = [
        [
            *(STATUS_NAMES[f.status], f.element, f.says, f.mend),
            authority_line((rules[rule] for rule in f.rules), language),
            None if f.utilisation is None else 100 * f.utilisation,
            summary.EXISTING if f.existing else None,
        ]
        for f in (*found.stopping, *found.advice)
    ]
    return ReportTable(summary.FINDINGS, columns, rows)


def structures(reports: Sequence[Report], found: Findings) -> ReportTable:
    """`found` are the first report's, and are told only where it stands alone."""
    sheet, design = reports[0].sheet, reports[0].project.design
    columns = [
        *(
            of.STRUCTURE,
            of.NOTE,
            words(Message("report.tables.pole")),
            words(Message("report.tables.function")),
        ),
        *(
            number(Message("report.tables.deflection"), "°", 1),
            number(Message("report.tables.wind_span"), "m", 0),
        ),
        number(Message("report.tables.guys"), "", 0),
    ]
    formulas = "poles", "stops.max(abs(deflection_deg))", "stops.max(wind_span_m)", "guys.count()"
    poles, *figures = of.figures(reports[0], "structure", *formulas)
    names, pole = sheet.table("pole").names, sheet.rows("structure", "pole")
    functions: dict[int, Text] = {}
    (codes,) = of.figures(reports[0], "stop", "function")
    for row, code in zip(sheet.rows("stop", "structure").tolist(), codes, strict=True):
        functions.setdefault(row, keyword_name(sheet.words.word(code)))
    rows: list[list[Cell]] = [
        [
            s.id,
            Message("report.tables.not_reviewed")
            if not s.review
            else summary.EXISTING
            if s.existing
            else None,
            f"{poles[row]:.0f} \N{MULTIPLICATION SIGN} " * (poles[row] > 1) + names[pole[row]],
            functions.get(row),
            *(column[row] or None for column in figures),
        ]
        for row, s in enumerate(design.structures)
    ]
    for report in reports:
        uses, rules = _most_used(report)
        outcomes = (
            STATUS_NAMES[WORST_FIRST[place]] if place < NO_VERDICT else None
            for place in worst_statuses(report, "structure").tolist()
        )
        if len(reports) == 1:
            columns += [
                of.VERDICT,
                of.USE,
                words(Message("report.tables.finding_column")),
            ]
            own = (f for f in (*found.stopping, *found.advice)[::-1] if len(f.structures) == 1)
            titles = {finding.structures[0]: verbatim(finding.title) for finding in own}
            rules = [
                titles.get(s.id, rule) for s, rule in zip(design.structures, rules, strict=True)
            ]
        else:
            columns += [ReportColumn(verbatim(report.pack.id), shows="status"), of.USE]
        for cells, *more in zip(rows, outcomes, (100 * uses).tolist(), rules, strict=True):
            cells += more[: 3 if len(reports) == 1 else 2]
    title, system = (
        Message("report.tables.structure_by_structure"),
        reports[0].pack.definition.units,
    )
    return ReportTable(title, columns, rows, system, Message("report.tables.structures_note"))


def _most_used(report: Report) -> tuple[Floats, list[Text | None]]:
    """Under the binding rules that weigh a load on each structure or on its guys."""
    size = report.sheet.table("structure").size
    most, governs = np.full(size, -np.inf), np.full(size, None)
    for name, ruled in report.by_rule.items():
        if ruled.kind in ("structure", "guy") and any(ruled.hypothesis):
            owner = report.sheet.rows("guy", "structure") if ruled.kind == "guy" else None
            binds = np.isin(ruled.status, [WORST_FIRST.index(s) for s in ("pass", "fail")])
            used = np.full(size, -np.inf)
            rows = ruled.element if owner is None else owner[ruled.element]
            np.fmax.at(used, rows[binds], ruled.utilisation[binds])
            if not report.only_advises(name):
                governs[used > most] = report.pack.definition.rules[name].title
                most = np.maximum(most, used)
    return most, governs.tolist()

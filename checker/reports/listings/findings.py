"""What the check found, and what its verdicts rest on."""

from collections.abc import Iterable
from functools import cache

import numpy as np

from checker.catalog.spanish import catalog_words
from checker.common.basis import BASIS_NAMES
from checker.common.language import Text, verbatim
from checker.common.version import VERSION
from checker.reports.listings import listing as of
from checker.reports.listings.listing import Cell, Listing, clauses, number, words
from checker.verdicts.gravity import gravity
from checker.verdicts.result import Report, Result, Verdict
from checker.verdicts.status import GRAVEST_FIRST
from checker.verdicts.wording import STATUS_NAMES, assumed_value, hypothesis_name

UNCERTIFIED = Text(
    "Ningún ingeniero ha certificado los paquetes de reglas. Este informe no sustituye la firma "
    "del diseñador ni la revisión del operador de red, y no responde por lo que lista como no "
    "verificado.",
    "No engineer has certified the rule packs. This report does not replace the designer's "
    "signature or the network operator's review, and says nothing of what it lists as not checked.",
)
PACK = words("Paquete", "Pack")
RULE = words("Regla", "Rule")
MEASURED = (
    number("Valor calculado", "Demand"),
    number("Límite", "Limit"),
    of.UNIT,
    of.USE,
    of.BASIS,
    words("Datos que faltan", "Missing fields"),
)
_UNDECLARED = Text(
    "El diseño no declara nada que verificar en {n} elemento(s).",
    "The design declares nothing to check at {n} element(s).",
)
_BY_DEFAULT = Text("{basis}; por defecto", "{basis}; by default")


@cache
def hypothesis(name: str | None) -> Text:
    return Text(hypothesis_name(name, "es"), hypothesis_name(name, "en"))


def outcomes(result: Result) -> Listing:
    shown = [s for s in GRAVEST_FIRST if any(report.counts[s] for report in result.reports)]
    columns = [PACK, of.NAME, of.VERDICT, *(of.Column(STATUS_NAMES[s], "", 0) for s in shown)]
    rows: list[list[Cell]] = [
        [r.pack.id, r.pack.title, STATUS_NAMES[r.status], *(r.counts[s] for s in shown)]
        for r in result.reports
    ]
    return Listing(Text("Resumen", "Summary"), columns, rows, note=UNCERTIFIED)


def provenance(result: Result) -> Listing:
    project = result.project
    rows: list[list[Cell]] = [[Text("Diseño", "Design"), project.name, project.sha256]]
    if project.defaults_sha256:
        rows.append([Text("Valores por defecto", "Defaults"), None, project.defaults_sha256])
    rows += [[PACK.heading, f"{r.pack.id} {r.pack.version}", r.pack.sha256] for r in result.reports]
    rows.append([Text("Programa", "Program"), f"Apoyo {VERSION}", None])
    columns = [words("Dato", "Item"), of.NAME, words("SHA-256", "SHA-256")]
    return Listing(Text("Trazabilidad", "Traceability"), columns, rows)


def checks(report: Report) -> Listing:
    """Each rule that gave verdicts, with the gravest of them."""
    ranked = []
    for name, found in report.by_rule.items():
        if len(found.row):
            rule = report.pack.definition.rules[name]
            worst = np.lexsort((-np.nan_to_num(found.utilisation), found.status))[0]
            status = GRAVEST_FIRST[found.status[worst]]
            row: list[Cell] = [
                STATUS_NAMES[status],
                rule.title,
                clauses(report.pack.citations(rule)),
                found.counts["pass"],
                len(found.row),
                report.elements.of(found.kind)[found.element[worst]].label,
                100 * float(found.utilisation[worst]),
            ]
            ranked.append((found.status[worst], row))
    counts = number("Cumplen", "Passed", "", 0), number("De", "Of", "", 0)
    columns = [of.VERDICT, of.CHECK, of.CLAUSE, *counts, words("El peor", "Worst"), of.USE]
    rows = [row for _, row in sorted(ranked, key=lambda entry: entry[0])]
    return Listing(Text("Verificaciones", "Checks"), columns, rows)


def gravest_first(verdicts: Iterable[Verdict]) -> list[Verdict]:
    return sorted(verdicts, key=lambda verdict: (gravity(verdict), verdict.rule))


def measured(verdict: Verdict) -> list[Cell]:
    """The cells under MEASURED."""
    use = None if verdict.utilisation is None else 100 * verdict.utilisation
    figures = verdict.demand, verdict.limit, verdict.unit, use
    return [*figures, BASIS_NAMES[verdict.basis], ", ".join(verdict.missing)]


def verdicts(report: Report) -> Listing:
    rules = report.pack.definition.rules
    cited = {name: clauses(report.pack.citations(rule)) for name, rule in rules.items()}
    columns = [of.VERDICT, RULE, of.CHECK, of.ELEMENT, of.HYPOTHESIS, *MEASURED, of.CLAUSE]
    rows = [
        (
            *(STATUS_NAMES[v.status], v.rule, rules[v.rule].title, v.element),
            *(hypothesis(v.hypothesis), *measured(v), cited[v.rule]),
        )
        for v in gravest_first(report.verdicts())
    ]
    return Listing(Text("Veredictos", "Verdicts"), columns, rows)


def missing(report: Report) -> Listing:
    rows: list[list[Cell]] = [[ground.title, ground.id] for ground in report.missing]
    columns = [words("Dato", "Item"), words("Campo del diseño", "Field of the design")]
    return Listing(Text("Datos que faltan", "Missing data"), columns, rows)


def assumptions(report: Report) -> Listing:
    rows: list[list[Cell]] = []
    for ground in report.assumptions:
        basis = BASIS_NAMES[ground.basis]
        basis = _BY_DEFAULT.format(basis=basis) if ground.kind == "default" else basis
        source = catalog_words(clauses(ground.citations))
        if ground.note:
            source = source + verbatim(". ") + ground.note if ground.citations else ground.note
        rows.append([ground.title, ground.value and assumed_value(ground.value), basis, source])
    origin = words("Fuente y nota", "Source and note")
    columns = [words("Dato", "Item"), words("Valor", "Value"), of.BASIS, origin]
    note = Text(
        "Los valores por defecto, y toda cifra que no se leyó directamente en la norma, en que se "
        "apoya algún veredicto.",
        "The defaults, and every figure not read directly in the norm, that some verdict rests on.",
    )
    return Listing(Text("Supuestos", "Assumptions"), columns, rows, note=note)


def not_checked(report: Report) -> Listing:
    pack = report.pack
    rows: list[list[Cell]] = [
        [rule.title, clauses(pack.citations(rule)), _UNDECLARED.format(n=count)]
        for name, rule in pack.definition.rules.items()
        if (count := report.by_rule[name].undeclared)
    ]
    rows += [
        [entry.title, clauses(pack.citations(entry)), entry.reason]
        for entry in pack.definition.not_checked.values()
    ]
    columns = [of.CHECK, of.CLAUSE, words("Motivo", "Reason")]
    return Listing(Text("No verificado", "Not checked"), columns, rows)


def sources(report: Report) -> Listing:
    rows: list[list[Cell]] = [
        [source.short or name, source.title, BASIS_NAMES[source.basis], source.note]
        for name, source in report.pack.definition.sources.items()
    ]
    columns = [of.NAME, words("Documento", "Document"), of.BASIS, of.NOTE]
    return Listing(Text("Fuentes", "Sources"), columns, rows)

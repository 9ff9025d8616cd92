"""What every summary must say beside its findings. It reads the result's JSON, of any release."""

from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import Any, NamedTuple, TypeVar

from checker.common.language import Language, Text
from checker.reports.outline import FindingGroup, group_findings, join_names
from checker.verdicts.findings import Finding, Findings, findings_in, precedence
from checker.verdicts.wording import assumed_value, authority_line, hypothesis_name

Json = dict[str, Any]

UNCERTIFIED = Text(
    "Ningún ingeniero ha certificado los paquetes de reglas.",
    "No engineer has certified the rule packs.",
)
FINDINGS = Text("Hallazgos", "Findings")
OF_EXISTING = Text("Hallazgos en apoyos existentes", "Findings on existing structures")
ADVICE = Text("Advertencias, que no impiden aprobar", "Warnings, which do not bar approval")
EXISTING = Text("existente", "existing")
SENSITIVE = Text(
    "Veredictos que un supuesto podría cambiar", "Verdicts that an assumption could flip"
)
NONE_SENSITIVE = Text(
    "Ningún supuesto, dentro de su rango verosímil, cambia un veredicto.",
    "No assumed figure, within its plausible range, changes a verdict.",
)
WORTH_ASKING = Text("Datos que vale la pena pedir", "Data worth asking for")
MAX_STRUCTURES_FOR_MARGINS = 1000
"""Structures of a design whose margins are worked out unasked: they cost some twenty checks."""
MARGINS_SKIPPED = Text(
    "En un diseño tan grande los márgenes no se calculan aquí: los da «apoyo margins».",
    "Margins are not worked out here for so large a design: «apoyo margins» gives them.",
)
NOTHING_PASSED = Text(
    "Ninguna regla obligatoria llegó a verificarse.", "No binding rule came to be checked."
)

_MOST_NAMED = 30
_use = itemgetter("utilisation")
_IGNORED = Text(
    "Ignorado por decisión del usuario: {names}.", "Ignored as the user chose: {names}."
)
_DEFAULTED = Text(
    "Tomado de los valores por defecto, no del archivo: {names}.",
    "Taken from the defaults, not from the file: {names}.",
)
_NOT_REVIEWED = Text(
    "Sin revisar, porque así lo pide el diseño: {names}.",
    "Not reviewed, as the design asks: {names}.",
)
_STANDING = Text("Apoyos existentes: {names}.", "Existing structures: {names}.")
_ONLY_ABNORMAL = Text(
    "Solo fallan hipótesis anormales ({names}).", "Only abnormal cases fail ({names})."
)
_REPLACED = Text(
    "El diseño reemplaza cifras del paquete: {names}.",
    "The design replaces figures of the pack: {names}.",
)
_RESTS_ON = Text(" Depende de {figure}. {note}", " That rests on {figure}. {note}")
_COUNTS = (
    (Text("1 hallazgo", "1 finding"), Text("{n} hallazgos", "{n} findings")),
    (Text("1 advertencia", "1 warning"), Text("{n} advertencias", "{n} warnings")),
)
_VERDICTS = Text("cumplen {passed} de {n} veredictos", "{passed} of {n} verdicts pass")


def scope_sentences(design: Json, report: Json, language: Language) -> list[str]:
    """What the check left out or filled in. It is the same under every pack."""
    said = (
        (_NOT_REVIEWED, join_names(report.get("not_reviewed", ()), language, _MOST_NAMED)),
        (_IGNORED, ", ".join(design.get("ignored", ()))),
        (_DEFAULTED, "; ".join(design.get("defaulted", ()))),
        (_STANDING, join_names(report.get("existing", ()), language, _MOST_NAMED)),
    )
    return [words.format(names=names)(language) for words, names in said if names]


def caveats(report: Json, language: Language, earlier: Sequence[Json] = ()) -> Iterator[str]:
    """What a reader of this pack's outcome would take amiss, less what `earlier` ones said."""
    grounds = report["assumptions"]
    if failing := report.get("only_abnormal"):
        names = (hypothesis_name(name, language, report["hypotheses"]) for name in failing)
        words = _ONLY_ABNORMAL.format(names=", ".join(names))
        said = [g for other in earlier if other["only_abnormal"] for g in other["assumptions"]]
        for ground in grounds:
            if ground["leading"] and ground["kind"] != "design" and ground not in said:
                words += _RESTS_ON.format(figure=_set(ground, language), note=ground["note"] or "")
        yield words(language).strip()
    if replaced := [_set(ground, language) for ground in grounds if ground["kind"] == "design"]:
        yield _REPLACED.format(names="; ".join(replaced))(language)


def tally(report: Json, findings: Findings, language: Language) -> str:
    counted = [
        (one if len(found) == 1 else many.format(n=len(found)))(language)
        for found, (one, many) in zip(findings, _COUNTS, strict=True)
        if found
    ]
    counts = report["counts"]
    total = sum(counts.values()) - counts["not_applicable"]
    return " · ".join((*counted, _VERDICTS.format(passed=counts["pass"], n=total)(language)))


def not_checked(report: Json) -> list[str]:
    """The rules that the design gave nothing to check, then what the pack never checks."""
    undeclared = (rule for rule in report["rules"].values() if rule["undeclared"])
    return [entry["title"] for entry in (*undeclared, *report["not_checked"])]


def grounds_of(fold: FindingGroup, report: Json, language: Language) -> str:
    """Who asks for it, and in which clauses."""
    rules = report["rules"]
    return authority_line((rules[rule] for rule in fold.rules if rule in rules), language)


class Shared(NamedTuple):
    """Like findings under one or several packs."""

    fold: FindingGroup
    report: Json
    """The one whose figures its sentence gives: the gravest."""
    packs: list[str]

    @property
    def worst(self) -> Finding:
        return self.fold.worst


Line = TypeVar("Line", FindingGroup, Shared)


def apart(lines: Sequence[Line]) -> Iterator[tuple[Text, list[Line]]]:
    """The new work's findings, then those of existing structures; each under its heading."""
    for heading, existing in ((FINDINGS, False), (OF_EXISTING, True)):
        if those := [line for line in lines if line.worst.existing == existing]:
            yield heading, those


def across_packs(reports: Sequence[Json], language: Language) -> tuple[list[Shared], list[Shared]]:
    """The findings, then the warnings. Each element's is told once, by its gravest."""
    found = [findings_in(report, language) for report in reports]

    def shared(part: int) -> list[Shared]:
        pairs = [(f, report) for of, report in zip(found, reports, strict=True) for f in of[part]]
        raised: dict[tuple[str, str], list[tuple[Finding, Json]]] = {}
        for finding, report in sorted(pairs, key=lambda pair: precedence(pair[0])):
            raised.setdefault((finding.element, finding.cause), []).append((finding, report))
        each = list(raised.values())
        return [
            Shared(
                fold,
                each[fold.numbers[0]][0][1],
                list(dict.fromkeys(r["pack"]["id"] for n in fold.numbers for _, r in each[n])),
            )
            for fold in group_findings(alike[0][0] for alike in each)
        ]

    return shared(0), shared(1)


def most_used(report: Json) -> list[Json]:
    """Of each binding rule under a load: a pole set at its least depth is always at 100 %."""
    most: dict[str, Json] = {}
    for verdict in report["verdicts"]:
        loaded = verdict["hypothesis"] and not report["rules"][verdict["rule"]]["advisory"]
        if loaded and verdict["status"] == "pass" and verdict["utilisation"] is not None:
            most[verdict["rule"]] = max(most.get(verdict["rule"], verdict), verdict, key=_use)
    return sorted(most.values(), key=_use, reverse=True)


def _set(ground: Json, language: Language) -> str:
    name = ground["id"].removeprefix("parameters.")
    return f"«{ground['title']}» ({name} = {assumed_value(ground['value'])(language)})"

"""What --all adds to a pack's findings: its verdicts, and what they rest on and leave out."""

from collections.abc import Iterator
from operator import itemgetter

from checker.common.basis import BASIS_NAMES
from checker.common.language import Language, Text
from checker.common.problems import printable
from checker.reports.summary import most_used
from checker.reports.terminal.style import Json, bold, section, wrapped
from checker.verdicts.figures import compared, percent
from checker.verdicts.wording import STATUS_NAMES, assumed_value, clauses, hypothesis_name, who_asks

_NEAREST = Text("Lo más exigido entre lo que cumple", "The most used of what passes")
_HEADINGS = Text("elemento|hipótesis|valor|límite||uso|", "element|hypothesis|demand|limit||use|")
_LACKS = Text("Datos que faltan", "Data that is missing")
_ASSUMED = Text("Supuestos y valores por defecto", "Assumptions and defaults")
_NOT_CHECKED = Text("No verificado", "Not checked")
_UNDECLARED = Text("{title} (sin declarar en {n})", "{title} (not declared at {n})")


def details(report: Json, language: Language) -> Iterator[str]:
    for status in ("fail", "error", "missing_data", "warning"):
        yield from _verdicts(report, status, language)
    if used := most_used(report):
        yield from ("", bold(_NEAREST(language)))
        rows = [[*_row(report, v, language)[:-1], v["rule"]] for v in used]
        yield from _aligned([_HEADINGS(language).split("|"), *rows])
    lacking = [f"{field}: {title}" for field, title in report["missing"].items()]
    yield from section(_LACKS(language), lacking)
    assumed = [_assumption(entry, language) for entry in report["assumptions"]]
    yield from section(_ASSUMED(language), assumed)
    yield from section(_NOT_CHECKED(language), _not_checked(report, language))


def _verdicts(report: Json, status: str, language: Language) -> Iterator[str]:
    by_rule: dict[str, list[Json]] = {}
    for verdict in report["verdicts"]:
        if verdict["status"] == status:
            by_rule.setdefault(verdict["rule"], []).append(verdict)
    for name, verdicts in by_rule.items():
        rule = report["rules"][name]
        verdicts.sort(key=lambda verdict: -(verdict["utilisation"] or float("inf")))
        yield ""
        yield f"{bold(STATUS_NAMES[status](language), status)}: {printable(rule['title'])} [{name}]"
        yield from wrapped(who_asks([rule], language), "  ")
        if status == "warning" and rule["note"]:
            yield from wrapped(rule["note"], "  ")
        rows = [_row(report, verdict, language) for verdict in verdicts]
        measured = any(verdict["limit"] is not None for verdict in verdicts)
        yield from _aligned([_HEADINGS(language).split("|"), *rows] if measured else rows)


def _row(report: Json, verdict: Json, language: Language) -> list[str]:
    under = hypothesis_name(verdict["hypothesis"], language, report.get("hypotheses"))
    figures = "", "", "", ""
    if verdict["limit"] is not None:
        sides = compared(*itemgetter("demand", "limit", "unit", "status")(verdict))
        figures = *sides, verdict["unit"] or "", percent(verdict["utilisation"])
    return list(
        map(printable, (verdict["element"], under, *figures, ", ".join(verdict["missing"])))
    )


def _aligned(rows: list[list[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = zip(row, "<<>><><", widths, strict=True)
        yield "    " + "  ".join(f"{c:{side}{n}}" for c, side, n in cells if n).rstrip()


def _assumption(entry: Json, language: Language) -> str:
    value = f" = {assumed_value(entry['value'])(language)}" if entry["value"] else ""
    basis = BASIS_NAMES[entry["basis"]](language)
    ground = "; ".join(filter(None, (basis, clauses(entry["citations"]))))
    return f"{entry['title']}{value} ({ground}). {entry['note'] or ''}"


def _not_checked(report: Json, language: Language) -> list[str]:
    undeclared = [
        _UNDECLARED.format(title=rule["title"], n=rule["undeclared"])(language)
        for rule in report["rules"].values()
        if rule["undeclared"]
    ]
    listed = report["not_checked"]
    return undeclared + [f"{e['title']} ({clauses(e['citations'])}): {e['reason']}" for e in listed]

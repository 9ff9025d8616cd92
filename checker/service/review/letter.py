"""The letter of observations: the decision, what is to be mended and what was waived.

It quotes the worst few verdicts of each rule, so it stays light whatever the design's size.
"""

import json
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

from checker import reports
from checker.common.language import Language, Text
from checker.common.version import VERSION
from checker.service.access.tables import Entry
from checker.service.review.case import Case
from checker.service.review.letterhead import Letterhead
from checker.service.review.results import Row, StoredReport
from checker.service.review.words import LOCAL_USER, STATES
from checker.verdicts.wording import figure, hypothesis_name, percent

MOST_ROWS = 40
_TEMPLATE = Path(__file__).with_name("letter.typ")
_FONTS = Path(reports.__file__).with_name("fonts")

_TITLE = Text("Carta de observaciones", "Letter of observations")
_RULINGS = {
    "approved": Text("El diseño se aprueba.", "The design is approved."),
    "returned": Text(
        "El diseño se devuelve para corrección.", "The design is returned to be mended."
    ),
}
_WITH_WAIVERS = Text(
    "El diseño se aprueba con salvedades ({n}).", "The design is approved with waivers ({n})."
)
_UNDECIDED = Text("Borrador: aún no hay una decisión.", "Draft: nothing has been decided yet.")
_NOT_UNDER = Text(
    "Esta decisión no se pronuncia sobre: {packs}.", "This decision says nothing of: {packs}."
)
_MORE = Text("… y {n} más, en el informe completo.", "… and {n} more, in the full report.")
_FACTS = (
    Text("Proyecto", "Project"),
    Text("Diseñador", "Submitter"),
    Text("Radicado", "Filing number"),
    Text("Solicitud", "Submission"),
    Text("Archivo", "File"),
)
_CODE = Text(
    "Código de verificación: {code}. Confírmelo en {where}",
    "Verification code: {code}. Confirm it at {where}",
)
_REVISION = Text("versión {n}", "revision {n}")
_COMPUTED = Text("Resultado calculado: {status}", "Computed verdict: {status}")
_UNDECLARED = Text("{rule} (el diseño no lo declara)", "{rule} (the design does not declare it)")
_WORDS = {
    "observations": Text("Observaciones por atender", "Observations to attend to"),
    "waivers": Text("Salvedades", "Waivers"),
    "comments": Text("Comentarios", "Comments"),
    "not_checked": Text("No se verificó", "Not checked"),
    "missing": Text("Falta", "Missing"),
    "columns": Text(
        "Elemento|Hipótesis|Veredicto|Valor|Límite|Uso",
        "Element|Hypothesis|Verdict|Demand|Limit|Use",
    ),
    "footer": Text(
        "Una salvedad no cambia el veredicto calculado. Ningún ingeniero ha certificado los "
        f"paquetes de reglas. Apoyo {VERSION}",
        "A waiver does not change the computed verdict. No engineer has certified the rule "
        f"packs. Apoyo {VERSION}",
    ),
}


def letter_pdf(case: Case, letterhead: Letterhead) -> bytes:
    import typst

    # As data, never as markup, so that nothing a user wrote is typeset as a command.
    inputs = {"letter": json.dumps(letter_contents(case) | _heading(case, letterhead))}
    return typst.compile(
        _TEMPLATE, font_paths=[_FONTS], ignore_system_fonts=True, sys_inputs=inputs
    )


def _heading(case: Case, letterhead: Letterhead) -> dict[str, Any]:
    code, where = case.letter_code, f"{letterhead.desk_url or ''}/letters"
    return {
        "operator": letterhead.operator,
        "logo": letterhead.logo and list(letterhead.logo),
        "code": code and _CODE.format(code=code, where=where)(case.language),
    }


def letter_contents(case: Case) -> dict[str, Any]:
    submission, language, decision = (
        case.submission,
        case.language,
        case.review.decision,
    )
    checks = submission.checks
    positions = decision.details["positions"] if decision else range(len(checks))
    others = ", ".join(check.pack_id for check in checks if check.position not in positions)
    revision = _REVISION.format(n=len(case.earlier) + 1)(language)
    facts = (
        f"{submission.name} ({revision})",
        submission.owner or LOCAL_USER(language),
        submission.filing_number,
        f"{submission.id}, {_moment(submission.created_at)}",
        f"{submission.design_file}, SHA-256 {submission.design_blob[:16]}",
    )
    general = (e for e in _comments(case) if "verdicts" not in e.details)
    return {
        "language": language,
        "title": _TITLE(language),
        "words": {key: text(language) for key, text in _WORDS.items()},
        "facts": [[name(language), fact] for name, fact in zip(_FACTS, facts, strict=True) if fact],
        "ruling": _ruling(decision)(language),
        "decision": decision and _signed(decision, language),
        "not_under": others and _NOT_UNDER.format(packs=others)(language),
        "packs": [_pack(case, position) for position in positions],
        "comments": [_signed(entry, language) for entry in general],
    }


def _ruling(decision: Entry | None) -> Text:
    if decision is None:
        return _UNDECIDED
    waived = decision.details.get("waived")
    return _WITH_WAIVERS.format(n=waived) if waived else _RULINGS[decision.action]


def _pack(case: Case, position: int) -> dict[str, Any]:
    report, review, language = case.report(position), case.review, case.language
    summary, waived = report.summary, defaultdict(list)
    for row in report.blocking:
        if waiver := review.waivers.get((position, row.number)):
            waived[waiver].append(row)
    undeclared = (rule["title"] for rule in summary["rules"].values() if rule["undeclared"])
    return {
        "title": "{title} ({id} {version})".format_map(summary["pack"]),
        "status": _COMPUTED.format(status=STATES[summary["status"]])(language),
        "observations": _by_rule(report, review.unwaived(position, report), language),
        "waivers": [
            _signed(waiver, language) | {"rules": _by_rule(report, rows, language)}
            for waiver, rows in waived.items()
        ],
        "comments": [
            _signed(entry, language)
            | {"about": f"{entry.details['element']}, {report.title(entry.details['rule'])}"}
            for entry in _comments(case)
            if entry.details.get("position") == position
        ],
        "not_checked": [
            *(entry["title"] for entry in summary["not_checked"]),
            *(_UNDECLARED.format(rule=title)(language) for title in undeclared),
        ],
    }


def _comments(case: Case) -> Iterable[Entry]:
    """Those made before the decision: a letter once sent must not change."""
    decision = case.review.decision
    said = (entry for entry in case.review.entries if entry.action == "commented")
    return (entry for entry in said if decision is None or entry.id < decision.id)


def _by_rule(report: StoredReport, rows: Sequence[Row], language: Language) -> list[dict[str, Any]]:
    grouped = defaultdict(list)
    for row in rows:
        grouped[row.rule].append(row)
    return [
        {
            "title": report.title(rule),
            "clauses": "; ".join(
                f"{cited['name']} {cited['clause']}"
                for cited in report.summary["rules"][rule]["citations"]
            ),
            "rows": [_cells(row, language) for row in found[:MOST_ROWS]],
            "missing": "; ".join(
                report.summary["missing"].get(name, name)
                for name in dict.fromkeys(name for row in found for name in row.missing)
            ),
            "more": _MORE.format(n=rest)(language) if (rest := len(found) - MOST_ROWS) > 0 else "",
        }
        for rule, found in grouped.items()
    ]


def _cells(row: Row, language: Language) -> list[str]:
    figures = (
        figure(value) if value is None else f"{figure(value)} {row.unit or ''}"
        for value in (row.demand, row.limit)
    )
    hypothesis, status = hypothesis_name(row.hypothesis, language), STATES[row.status](language)
    return [row.element, hypothesis, status, *figures, percent(row.utilisation)]


def _signed(entry: Entry, language: Language) -> dict[str, Any]:
    by = f"{entry.actor or LOCAL_USER(language)}, {_moment(entry.at)}"
    return {"text": entry.details["text"], "by": by}


def _moment(at: datetime) -> str:
    """In the server's time zone, which it names."""
    return f"{at.astimezone():%Y-%m-%d %H:%M (UTC%z)}"

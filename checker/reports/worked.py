"""An explanation in the words that the terminal, the reports and the review desk all show."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.answers.explanation import ORIGIN_NAMES
from checker.answers.explanation.model import with_unit
from checker.common.basis import BASIS_NAMES
from checker.common.language import Language, Text
from checker.reports.json_result import Json
from checker.verdicts.wording import clauses, figure, hypothesis_name, percent

DATA, CALCULATION = Text("Datos", "Data"), Text("Cálculo", "Calculation")
_CHECK, _EXEMPT = Text("Verificación", "Check"), Text("Exención", "Exemption")
_GOVERNS = Text("Gobierna", "Governing")
_OUTCOME = Text(
    "valor {demand}, límite {limit}, uso {use}", "demand {demand}, limit {limit}, use {use}"
)
_BASIS, _LACKS = Text("Base", "Basis"), Text("Falta", "Missing")


class Line(NamedTuple):
    title: str
    ground: str
    working: str
    """symbol = formula = numbers; the symbol alone for a datum."""
    value: str
    remarks: tuple[str, ...]


class Worked(NamedTuple):
    title: str
    source: str
    governing: list[str]
    data: list[Line]
    calculation: list[Line]
    check_title: str
    check: list[str]
    status: str
    outcome: str
    """Empty for a verdict with no figures."""
    grounds: list[str]


def worked(explanation: Json, language: Language) -> Worked:
    verdict, rule, steps = explanation["verdict"], explanation["rule"], explanation["steps"]
    hypothesis = hypothesis_name(verdict["hypothesis"], language)
    named = verdict["element"], f"{rule['title']} [{verdict['rule']}]", hypothesis
    said: set[str] = set()
    return Worked(
        title=" · ".join(filter(None, named)),
        source=_sentences(_source(rule, language), rule["note"]),
        governing=list(_governing(explanation, language)),
        data=[_line(step, language, said) for step in steps if not step["formula"]],
        calculation=[_line(step, language, said) for step in steps if step["formula"]],
        check_title=(_EXEMPT if verdict["status"] == "not_applicable" else _CHECK)(language),
        check=list(dict.fromkeys(explanation["check"].values())),
        status=verdict["status"],
        outcome=_outcome(verdict, language),
        grounds=list(_grounds(explanation, language)),
    )


def _governing(explanation: Json, language: Language) -> Iterator[str]:
    if case := explanation["case"]:
        governs = f"{_GOVERNS(language)}: {case['title']} ({'; '.join(case['details'])})"
        yield _sentences(governs, _source(case, language), case["note"])
    if explanation["about"]:
        yield f"{_GOVERNS(language)}: {explanation['about']}"


def _line(step: Json, language: Language, said: set[str]) -> Line:
    """A remark is made at the first step that it concerns."""
    plain = step["origin"] in ("formula", "pack", "table")
    origin = None if plain else ORIGIN_NAMES[step["origin"]](language)
    remarks = tuple(r for r in (*step["methods"], step["note"]) if r and r not in said)
    said.update(remarks)
    working, _, value = step["line"].rpartition(" = ")
    return Line(
        title=step["title"] + (f" ({step['about']})" if step["about"] else ""),
        ground="; ".join(filter(None, (origin, _source(step, language)))),
        working=working,
        value=value,
        remarks=remarks,
    )


def _outcome(verdict: Json, language: Language) -> str:
    if verdict["demand"] is None:
        return ""
    demand, limit = (with_unit(figure(verdict[n]), verdict["unit"]) for n in ("demand", "limit"))
    use = percent(verdict["utilisation"])
    return _OUTCOME.format(demand=demand, limit=limit, use=use)(language)


def _grounds(explanation: Json, language: Language) -> Iterator[str]:
    grounds = explanation["grounds"]
    for ground in grounds:
        if ground["kind"] == "missing":
            yield f"{_LACKS(language)}: {ground['title']} ({ground['id']})"
    setting = "; ".join(dict.fromkeys(g["title"] for g in grounds if g["kind"] != "missing"))
    basis = f"{_BASIS(language)}: {BASIS_NAMES[explanation['verdict']['basis']](language)}"
    yield f"{basis} ({setting})" if setting else basis


def _source(entry: Json, language: Language) -> str:
    basis = BASIS_NAMES[entry["basis"]](language) if entry["basis"] else None
    return "; ".join(filter(None, (clauses(entry["citations"]), basis)))


def _sentences(*parts: str | None) -> str:
    return " ".join(f"{part.rstrip('.')}." for part in parts if part)

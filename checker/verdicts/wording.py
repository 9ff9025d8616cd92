"""The words and the numbers of a verdict, as every report prints them."""

from collections.abc import Iterable, Mapping
from typing import Any

from checker.common.language import Language, Text, verbatim
from checker.verdicts.keywords import keyword_name

STATUS_NAMES = {
    "fail": Text("No cumple", "Fails"),
    "error": Text("Error de cálculo", "Calculation error"),
    "missing_data": Text("Faltan datos", "Missing data"),
    "warning": Text("Advertencia", "Warning"),
    "pass": Text("Cumple", "Passes"),
    "not_applicable": Text("No aplica", "Not applicable"),
    "incomplete": Text("Incompleto", "Incomplete"),
}
AUTHORITIES = {
    "operator": Text("Norma del operador", "The operator's norm"),
    "national": Text("Reglamento nacional", "National regulation"),
    "borrowed": Text("Método tomado de otro operador", "Method borrowed from another operator"),
    "apoyo": Text("Verificación propia de Apoyo", "Apoyo's own check"),
}
_HYPOTHESIS_NAMES = {
    "normal": Text("normal", "normal"),
    "broken_wire": Text("conductor roto", "broken wire"),
    "unbalance": Text("desequilibrio", "unbalance"),
    "daily": Text("condición diaria", "daily"),
    "max_wind": Text("viento máximo", "maximum wind"),
    "reduced_wind": Text("viento reducido", "reduced wind"),
    "min_temp": Text("temperatura mínima", "minimum temperature"),
    "max_temp": Text("temperatura máxima", "maximum temperature"),
    "stringing": Text("tendido", "stringing"),
}
_FLAGS = {"true": Text("sí", "yes"), "false": Text("no", "no")}


def hypothesis_title(hypothesis: str | None, title: Text | None = None) -> Text:
    return _HYPOTHESIS_NAMES.get(hypothesis or "") or title or verbatim(hypothesis or "")


def hypothesis_name(
    hypothesis: str | None, language: Language, names: Mapping[str, str] | None = None
) -> str:
    """Of a load hypothesis or a weather state. `names` are its report's `hypotheses`."""
    return (names or {}).get(hypothesis or "") or hypothesis_title(hypothesis)(language)


def format_clauses(citations: Iterable[Mapping[str, str]]) -> str:
    """Each source is named once."""
    by_source: dict[str, dict[str, None]] = {}
    for citation in citations:
        by_source.setdefault(citation["name"], {})[citation["clause"]] = None
    return "; ".join(f"{name} {', '.join(found)}".strip() for name, found in by_source.items())


def authority_line(rules: Iterable[Mapping[str, Any]], language: Language) -> str:
    """Rules as a report's JSON has them: their clauses, each under whoever asks for it."""
    cited: dict[str | None, list[Mapping[str, str]]] = {}
    for rule in rules:
        who, own = rule.get("authority"), rule["citations"]
        # A rule cites first whoever asks for it, and then the sources of its method.
        cited.setdefault(who, []).extend(c for c in own if not who or c["name"] == own[0]["name"])
    # What a check of ours cites is where its figures come from, and no clause to hold anyone to.
    asked = [
        AUTHORITIES[who](language)
        + f": {format_clauses(cited[who])}" * bool(cited[who] and who != "apoyo")
        for who in AUTHORITIES
        if who in cited
    ]
    return " · ".join(asked) or format_clauses(cited.get(None, ()))


def capitalised(text: Text) -> Text:
    return Text(*(words[:1].upper() + words[1:] for words in (text.es, text.en)))


def assumed_value(value: str | None) -> Text:
    return _FLAGS.get(value or "") or keyword_name(value or "")

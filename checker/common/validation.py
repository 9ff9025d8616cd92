"""Pydantic's findings, retold as problems with a place and a cause in both languages."""

import typing
from collections.abc import Iterator
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from checker.common.document import Document, KeyPath
from checker.common.language import Text, verbatim
from checker.common.limits import MAX_PROBLEMS
from checker.common.problems import CauseError, InputError, Problem, quote, suggest

ModelT = TypeVar("ModelT", bound=BaseModel)

_MAPPING = Text("se esperaban claves con sus valores", "expected keys with their values")
_LIST = Text("se esperaba una lista", "expected a list")
_WHOLE = Text("{input} no es un número entero", "{input} is not a whole number")
_FLAG = Text("{input} no es true ni false", "{input} is neither true nor false")
_UNKNOWN_KEY = Text("clave desconocida {input}", "unknown key {input}")
_CAUSES = {
    "missing": Text("falta este dato obligatorio", "this required field is missing"),
    "literal_error": Text("{input} no es uno de: {expected}", "{input} is not one of: {expected}"),
    "string_type": Text("se esperaba un texto", "expected text"),
    "string_too_short": Text("no puede estar vacío", "must not be empty"),
    "string_too_long": Text("supera {max_length} caracteres", "is over {max_length} characters"),
    "string_pattern_mismatch": Text(
        "{input} no tiene la forma {pattern}", "{input} does not have the form {pattern}"
    ),
    "too_short": Text("requiere al menos {min_length}", "needs at least {min_length}"),
    "too_long": Text("supera el límite de {max_length}", "is over the limit of {max_length}"),
    **dict.fromkeys(("model_type", "dict_type", "dataclass_type"), _MAPPING),
    **dict.fromkeys(("list_type", "tuple_type"), _LIST),
    **dict.fromkeys(("int_type", "int_parsing", "int_from_float"), _WHOLE),
    **dict.fromkeys(("bool_type", "bool_parsing"), _FLAG),
}
_MORE = Text("y {n} problemas más", "and {n} more problems")


def validate(model: type[ModelT], document: Document) -> ModelT:
    try:
        return model.model_validate(document.tree)
    except ValidationError as error:
        findings = error.errors(include_url=False)
    # A list whose items are wrong is also reported as too short; its items say why.
    faulty = {f["loc"][:depth] for f in findings for depth in range(len(f["loc"]))}
    findings = [f for f in findings if f["type"] != "too_short" or f["loc"] not in faulty]
    problems = [_problem(model, document, finding) for finding in findings[:MAX_PROBLEMS]]
    if len(findings) > MAX_PROBLEMS:
        problems.append(document.problem((), _MORE.format(n=len(findings) - MAX_PROBLEMS)))
    raise InputError(problems)


def _problem(model: type[BaseModel], document: Document, finding: ErrorDetails) -> Problem:
    path = tuple(key for key in finding["loc"] if key != "[key]")
    context = finding.get("ctx", {})
    if isinstance(raised := context.get("error"), CauseError):
        cause = raised.cause
    elif finding["type"] in ("extra_forbidden", "unexpected_keyword_argument"):
        key = str(path[-1])
        cause = _UNKNOWN_KEY.format(input=quote(key)) + suggest(key, _keys_at(model, path[:-1]))
    elif finding["type"] in _CAUSES:
        expected = str(context.get("expected", "")).replace("'", "").replace(" or ", ", ")
        values = {**context, "input": quote(finding["input"]), "expected": expected}
        cause = _CAUSES[finding["type"]].format(**values)
    else:
        cause = verbatim(finding["msg"])
    return document.problem(path, cause)


def _keys_at(model: type[BaseModel], path: KeyPath) -> list[str]:
    for key in path:
        if field := model.model_fields.get(str(key)):
            model = next(_models_in(field.annotation), model)
    return [field.alias or name for name, field in model.model_fields.items()]


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in typing.get_args(annotation):
        yield from _models_in(argument)

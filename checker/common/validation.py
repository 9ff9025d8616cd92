"""Pydantic's findings, retold as problems with a place and a cause in both languages."""

import typing
from collections.abc import Iterator
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from checker.common.document import Document, KeyPath
from checker.common.limits import MAX_PROBLEMS
from checker.common.messages import Message
from checker.common.problems import CauseError, InputError, Problem, quote, suggest

ModelT = TypeVar("ModelT", bound=BaseModel)

_CAUSES = {
    "missing": Message("document.missing_field"),
    "literal_error": Message("document.not_a_choice"),
    "string_type": Message("document.expected_text"),
    "string_too_short": Message("document.empty_text"),
    "string_too_long": Message("document.text_too_long"),
    "string_pattern_mismatch": Message("document.wrong_form"),
    "too_short": Message("document.too_few_items"),
    "too_long": Message("document.too_many_items"),
    **dict.fromkeys(
        ("model_type", "dict_type", "dataclass_type"), Message("document.expected_mapping")
    ),
    **dict.fromkeys(("list_type", "tuple_type"), Message("document.expected_list")),
    **dict.fromkeys(
        ("int_type", "int_parsing", "int_from_float"), Message("document.not_a_whole_number")
    ),
    **dict.fromkeys(("bool_type", "bool_parsing"), Message("document.not_true_or_false")),
}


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
        problems.append(
            document.problem((), Message("document.more_problems", n=len(findings) - MAX_PROBLEMS))
        )
    raise InputError(problems)


def _problem(model: type[BaseModel], document: Document, finding: ErrorDetails) -> Problem:
    path = tuple(key for key in finding["loc"] if key != "[key]")
    context = finding.get("ctx", {})
    if isinstance(raised := context.get("error"), CauseError):
        cause = raised.cause
    elif finding["type"] in ("extra_forbidden", "unexpected_keyword_argument"):
        key = str(path[-1])
        cause = Message("document.unknown_key", input=quote(key)) + suggest(
            key, _keys_at(model, path[:-1])
        )
    elif finding["type"] in _CAUSES:
        expected = str(context.get("expected", "")).replace("'", "").replace(" or ", ", ")
        values = {**context, "input": quote(finding["input"]), "expected": expected}
        cause = _CAUSES[finding["type"]].format(**values)
    else:
        cause = Message("document.invalid_value", why=finding["msg"])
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

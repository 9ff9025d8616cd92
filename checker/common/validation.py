"""Validates a document against a model, and reports pydantic's errors as the user's problems.

Each problem has its place in the file and a cause in both languages.
"""

import typing
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from checker.common.document import Document, KeyPath
from checker.common.limits import MAX_PROBLEMS
from checker.common.messages import Message
from checker.common.problems import CauseError, InputError, quote, suggest

ModelT = TypeVar("ModelT", bound=BaseModel)

# By pydantic's type of error. The slots are filled from the error's context.
_CAUSES = {
    "missing": Message("document.missing_field"),
    "literal_error": Message("document.not_a_choice"),
    "string_type": Message("document.expected_text"),
    "string_too_short": Message("document.empty_text"),
    "string_too_long": Message("document.text_too_long"),
    "string_pattern_mismatch": Message("document.wrong_form"),
    "too_short": Message("document.too_few_items"),
    "too_long": Message("document.too_many_items"),
    "model_type": Message("document.expected_mapping"),
    "dict_type": Message("document.expected_mapping"),
    "dataclass_type": Message("document.expected_mapping"),
    "list_type": Message("document.expected_list"),
    "tuple_type": Message("document.expected_list"),
    "int_type": Message("document.not_a_whole_number"),
    "int_parsing": Message("document.not_a_whole_number"),
    "int_from_float": Message("document.not_a_whole_number"),
    "bool_type": Message("document.not_true_or_false"),
    "bool_parsing": Message("document.not_true_or_false"),
}
_UNKNOWN_KEY_ERRORS = ("extra_forbidden", "unexpected_keyword_argument")


def validate(model: type[ModelT], document: Document) -> ModelT:
    """The document as an instance of the model. Raises InputError with all its problems."""
    try:
        return model.model_validate(document.tree)
    except ValidationError as failure:
        errors = _without_false_short_lists(failure.errors(include_url=False))
    problems = []
    for error in errors[:MAX_PROBLEMS]:
        # Pydantic adds "[key]" to the path when a mapping's key is wrong and not its value.
        path = tuple(key for key in error["loc"] if key != "[key]")
        problems.append(document.problem(path, _cause(error, model, path)))
    if len(errors) > MAX_PROBLEMS:
        more = Message("document.more_problems", n=len(errors) - MAX_PROBLEMS)
        problems.append(document.problem((), more))
    raise InputError(problems)


def _without_false_short_lists(errors: list[ErrorDetails]) -> list[ErrorDetails]:
    """Pydantic also calls a list too short when its items are wrong. The items' errors suffice."""
    parents: set[KeyPath] = set()
    for error in errors:
        for depth in range(len(error["loc"])):
            parents.add(error["loc"][:depth])
    return [
        error for error in errors if error["type"] != "too_short" or error["loc"] not in parents
    ]


def _cause(error: ErrorDetails, model: type[BaseModel], path: KeyPath) -> Message:
    context = error.get("ctx", {})
    raised = context.get("error")
    if isinstance(raised, CauseError):
        return raised.cause
    if error["type"] in _UNKNOWN_KEY_ERRORS:
        key = str(path[-1])
        nearest = suggest(key, _keys_allowed_at(model, path[:-1]))
        return Message("document.unknown_key", input=quote(key)) + nearest
    if error["type"] in _CAUSES:
        # Pydantic lists the choices as "'a', 'b' or 'c'".
        choices = str(context.get("expected", "")).replace("'", "").replace(" or ", ", ")
        values = {**context, "input": quote(error["input"]), "expected": choices}
        return _CAUSES[error["type"]].format(**values)
    return Message("document.invalid_value", why=error["msg"])


def _keys_allowed_at(model: type[BaseModel], path: KeyPath) -> list[str]:
    """The keys of the nested model that a path leads to."""
    for key in path:
        field = model.model_fields.get(str(key))
        if field:
            model = _first_model_in(field.annotation) or model
    return [field.alias or name for name, field in model.model_fields.items()]


def _first_model_in(annotation: Any) -> type[BaseModel] | None:
    """The model in a type such as `tuple[Guy, ...] | None`."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    for argument in typing.get_args(annotation):
        model = _first_model_in(argument)
        if model:
            return model
    return None

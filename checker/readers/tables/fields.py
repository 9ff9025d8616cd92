"""What a column can hold. The fields come from the design's models, so none can be left out."""

import types
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, TypeAdapter, ValidationError

from checker.common.language import Text, verbatim
from checker.common.schema import Model, Name, Within
from checker.common.source import SourceFile
from checker.common.strict_yaml import read_document
from checker.design import measures as m
from checker.design.model import Design
from checker.design.routes import Crossing, GroundPoint, Route, Stop
from checker.design.structures import Equipment, Guy, StatedLoad, Structure

Kind = Literal["number", "text", "choice", "choices", "flag", "inline"]
"""`inline` is for what has no columns of its own: it goes in one cell, as YAML."""


class _Position(Model):
    longitude_deg: Annotated[float, Within(-180, 180, "deg")] | None = None
    latitude_deg: Annotated[float, Within(-90, 90, "deg")] | None = None
    crs: Name | None = None


class _Map(Model):
    crs: Name | None = None


class _Aids(Model):
    """What tables say in their own way, and the reader turns into the design's fields."""

    pole_length_m: Annotated[float, Within(5, 40, "m")] | None = None
    pole_class: Name | None = None
    pole_count: Annotated[int, Within(0, 10)] | None = None
    span_behind_m: m.SpanLength | None = None
    span_m: m.SpanLength | None = None
    chainage_m: m.Coordinate | None = None
    side: Name | None = None
    minutes: Annotated[float, Within(-60, 60)] | None = None
    seconds: Annotated[float, Within(-60, 60)] | None = None
    left_deg: Annotated[float, Within(-179, 179, "deg")] | None = None
    right_deg: Annotated[float, Within(-179, 179, "deg")] | None = None
    position: Name | None = None
    conductor_detail: Name | None = None
    voltage_level: Name | None = None
    anchor: Name | None = None
    previous: Name | None = None
    order: Annotated[int, Within(1, 1e6)] | None = None
    next: Name | None = None


_MODELS: dict[str, tuple[type[BaseModel], ...]] = {
    "design": (Design, _Map),
    "structure": (Structure, _Position),
    "stop": (Stop,),
    "route": (Route,),
    "table": (_Aids,),
    "guy": (Guy,),
    "equipment": (Equipment,),
    "load": (StatedLoad,),
    "crossing": (Crossing,),
    "profile": (GroundPoint,),
}
PARTS = {
    "guy": ("structure", "guys"),
    "equipment": ("structure", "equipment"),
    "load": ("structure", "loads"),
    "crossing": ("stop", "crossings"),
    "profile": ("stop", "profile"),
}
"""The lists that have a sheet of their own, each with its owner and its key there."""
_NOT_COLUMNS = {
    *PARTS.values(),
    ("design", "catalog"),
    ("design", "structures"),
    ("design", "routes"),
    ("route", "stops"),
    ("stop", "structure"),
}


@dataclass(frozen=True, eq=False)
class Field:
    scope: str
    path: tuple[str, ...]
    kind: Kind
    annotation: Any
    required: bool = False
    range: Within | None = None
    choices: tuple[str, ...] = ()

    @cached_property
    def name(self) -> str:
        return ".".join((self.scope, *self.path))

    @cached_property
    def term(self) -> dict[str, str]:
        names = (self.name, ".".join(self.path[-2:]), self.path[-1])
        return next((_vocabulary()[name] for name in names if name in _vocabulary()), {})

    @property
    def label(self) -> Text:
        if not self.term:
            return verbatim(".".join(self.path))
        return Text(self.term["es"], self.term["en"])

    def meaning(self, written: object) -> object:
        """What the design's model makes of a value, or None if it refuses it."""
        try:
            return self._adapter.validate_python(written)
        except ValidationError:
            return None

    @cached_property
    def _adapter(self) -> TypeAdapter[Any]:
        return TypeAdapter(self.annotation)


@cache
def fields_of(scope: str) -> tuple[Field, ...]:
    return tuple(
        field
        for model in _MODELS[scope]
        for key, about in model.model_fields.items()
        if (scope, key) not in _NOT_COLUMNS
        for field in _flatten(scope, (key,), about.rebuild_annotation(), about.is_required())
    )


@cache
def field_named(name: str) -> Field:
    return next(field for field in fields_of(name.partition(".")[0]) if field.name == name)


def _flatten(scope: str, path: tuple[str, ...], annotation: Any, required: bool) -> Iterator[Field]:
    bare, marks = _unwrap(annotation)
    origin, arguments = get_origin(bare), get_args(bare)
    if isinstance(bare, type) and issubclass(bare, BaseModel):
        for key, about in bare.model_fields.items():
            yield from _flatten(scope, (*path, key), about.rebuild_annotation(), False)
    elif origin is dict and (keys := _choices(arguments[0])):
        for key in keys:
            yield from _flatten(scope, (*path, key), arguments[1], False)
    elif origin is tuple and (choices := _choices(arguments[0])):
        yield Field(scope, path, "choices", arguments[0], required, choices=choices)
    elif choices := _choices(bare):
        yield Field(scope, path, "choice", annotation, required, choices=choices)
    elif within := next((mark for mark in marks if isinstance(mark, Within)), None):
        yield Field(scope, path, "number", annotation, required, range=within)
    else:
        kind: Kind = "flag" if bare is bool else "text" if bare is str else "inline"
        yield Field(scope, path, kind, annotation, required)


def _unwrap(annotation: Any) -> tuple[Any, tuple[Any, ...]]:
    """A type without its `| None`, and apart from it what `Annotated` says of it."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        bare, marks = _unwrap(arguments[0])
        return bare, (*marks, *arguments[1:])
    if origin in (Union, types.UnionType) and arguments[1:] == (type(None),):
        return _unwrap(arguments[0])
    return annotation, ()


def _choices(annotation: Any) -> tuple[str, ...]:
    bare, _ = _unwrap(annotation)
    are_words = get_origin(bare) is Literal and all(isinstance(a, str) for a in get_args(bare))
    return get_args(bare) if are_words else ()


@cache
def _vocabulary() -> dict[str, dict[str, str]]:
    path = Path(__file__).with_name("vocabulary.yaml")
    terms: dict[str, dict[str, str]] = read_document(SourceFile.read(path)).tree
    return terms

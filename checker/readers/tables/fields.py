"""What a column can hold, and the kinds of sheet. Every key of the design's models is a field."""

import types
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, TypeAdapter, ValidationError

from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.common.problems import quote
from checker.common.schema import Model, Name, Within
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.design import measures as m
from checker.design.model import Design
from checker.design.routes import Crossing, GroundPoint, Route, Stop
from checker.design.structures import Equipment, Guy, StatedLoad, Structure

FieldKind = Literal["number", "text", "choice", "choices", "flag", "inline"]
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
    start: Name | None = None
    end: Name | None = None
    start_ground_m: m.Elevation | None = None
    end_ground_m: m.Elevation | None = None
    tap_assembly: Name | None = None
    earthing: Name | None = None
    guy_count: Name | None = None
    equipment_count: Name | None = None
    power_kva: Annotated[float, Within(1, 1e4, "kVA")] | None = None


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
ONE_WIRE = {"shield": "shield", "neutral": "neutral", "cable": "telecom"}
"""The circuits that are a single wire, each with the assembly that holds it."""
_NOT_COLUMNS = {*PARTS.values(), ("route", "stops"), ("stop", "structure")}
_NOT_COLUMNS |= {("design", key) for key in ("catalog", "structures", "routes")}
_OF_THE_POLES = ("route.id", "route.azimuth_deg", "stop.span_m", "stop.deflection_deg")
_NEVER_ZERO = ("conductor", "assembly", "tap_assembly", "pole", "splice", "earthing", "height_m")


@dataclass(frozen=True, eq=False)
class TableField:
    scope: str
    path: tuple[str, ...]
    kind: FieldKind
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
        terms = load_vocabulary_file("vocabulary")
        return next((terms[name] for name in names if name in terms), {})

    @property
    def label(self) -> Text:
        if not self.term:
            return verbatim(".".join(self.path))
        return Text(self.term["es"], self.term["en"])

    @cached_property
    def spanish_choices(self) -> dict[str, str]:
        known = {
            self.meaning(word): word
            for word in reversed(load_vocabulary_file("notation")["choice"])
        }
        return {choice: known.get(choice, choice) for choice in self.choices}

    @property
    def is_of_wires(self) -> bool:
        """Whether each circuit has its own."""
        is_aid = self.name in ("table.conductor_detail", "table.tap_assembly")
        return is_aid or (self.scope in ("route", "stop") and self.name not in _OF_THE_POLES)

    @property
    def is_result(self) -> bool:
        """A figure of the designer's that is only audited."""
        return self.path[0] == "reported"

    @cached_property
    def zero_is_none(self) -> bool:
        """Exports fill with zeros what does not apply. A span of zero is told of, not dropped."""
        key, is_positive = self.path[-1], self.range is not None and self.range.low > 0
        return self.is_result or key in _NEVER_ZERO or (is_positive and not key.startswith("span"))

    def meaning(self, written: object) -> object:
        """What the design's model makes of a value, or None if it refuses it."""
        try:
            return self._adapter.validate_python(written)
        except ValidationError:
            return None

    @cached_property
    def _adapter(self) -> TypeAdapter[Any]:
        return TypeAdapter(self.annotation)


@dataclass(frozen=True)
class SheetKind:
    scope: str
    """What each row is."""
    title: str
    other_titles: str = ""
    """A regular expression."""

    @cached_property
    def keys(self) -> tuple[TableField, ...]:
        """The columns without which a sheet is not of this kind."""
        if self.scope == "span":
            return field_named("table.start"), field_named("table.end")
        if self.scope in PARTS:
            return field_named("structure.id"), fields_of(self.scope)[0]
        return () if self.scope == "design" else (field_named(f"{self.scope}.id"),)

    @cached_property
    def fields(self) -> tuple[TableField, ...]:
        if self.scope in ("structure", "span"):
            scopes = ("structure", "stop", "route", "table", "guy", "equipment", "crossing")
            others = STRUCTURES.keys if self.scope == "span" else SPANS.keys
            return tuple(f for scope in scopes for f in fields_of(scope) if f not in others)
        if self.scope not in PARTS:
            return fields_of(self.scope)
        is_of_a_span = PARTS[self.scope][0] == "stop"
        names = ("route.id", "structure.id", "table.next") if is_of_a_span else ("structure.id",)
        return (*map(field_named, names), *fields_of(self.scope))

    def field_called(self, name: str) -> TableField | None:
        """By its full name or, where that is enough, without its scope."""
        return self._by_name.get(name.strip().lower())

    @cached_property
    def _by_name(self) -> dict[str, TableField]:
        # A column of stringings is first of all the route's.
        ordered = sorted(self.fields, key=lambda field: field.name.startswith("stop.stringing"))
        return {
            name: field
            for field in reversed(ordered)
            for name in (field.name, ".".join(field.path), field.name.removesuffix(".id"))
        }


SITE = SheetKind("design", "Sitio", "site|datos sitio")
ROUTES = SheetKind("route", "Rutas", "routes|circuitos|circuits")
STRUCTURES = SheetKind("structure", "Estructuras")
SPANS = SheetKind("span", "Vanos")
PART_SHEETS = (
    SheetKind("guy", "Retenidas", "guys|templetes"),
    SheetKind("equipment", "Equipos", "equipment|transformador(es)?|trafos|transformers"),
    SheetKind("crossing", "Cruces", "crossings|cruzamientos"),
    SheetKind("profile", "Perfil", "profile"),
    SheetKind("load", "Cargas", "loads"),
)
HELP_TITLE = "Instrucciones"
LISTS_TITLE = "Listas"


@cache
def fields_of(scope: str) -> tuple[TableField, ...]:
    return tuple(
        field
        for model in _MODELS[scope]
        for key, about in model.model_fields.items()
        if (scope, key) not in _NOT_COLUMNS
        for field in _flatten(scope, (key,), about.rebuild_annotation(), about.is_required())
    )


@cache
def field_named(name: str) -> TableField:
    return next(field for field in fields_of(name.partition(".")[0]) if field.name == name)


def _flatten(
    scope: str, path: tuple[str, ...], annotation: Any, required: bool
) -> Iterator[TableField]:
    bare, marks = _unwrap(annotation)
    origin, arguments = get_origin(bare), get_args(bare)
    if isinstance(bare, type) and issubclass(bare, BaseModel):
        for key, about in bare.model_fields.items():
            yield from _flatten(scope, (*path, key), about.rebuild_annotation(), False)
    elif origin is dict and (keys := _choices(arguments[0])):
        for key in keys:
            yield from _flatten(scope, (*path, key), arguments[1], False)
    elif origin is tuple and (choices := _choices(arguments[0])):
        yield TableField(scope, path, "choices", arguments[0], required, choices=choices)
    elif choices := _choices(bare):
        yield TableField(scope, path, "choice", annotation, required, choices=choices)
    elif within := next((mark for mark in marks if isinstance(mark, Within)), None):
        yield TableField(scope, path, "number", annotation, required, range=within)
    else:
        kind: FieldKind = "flag" if bare is bool else "text" if bare is str else "inline"
        yield TableField(scope, path, kind, annotation, required)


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
def load_vocabulary_file(name: str) -> Any:
    """One of the YAML files that stand beside this one."""
    return read_document(SourceFile.read(Path(__file__).with_name(f"{name}.yaml"))).tree


def say(key: str, /, **values: object) -> Message:
    """A message of the catalog. What stands between «» is the user's, and is cut if it is long."""
    words = Message(key)
    for slot, value in values.items():
        if f"«{{{slot}}}»" in words.en and not isinstance(value, Text):
            values[slot] = quote(value)[1:-1]
    return words.format(**values) if values else words

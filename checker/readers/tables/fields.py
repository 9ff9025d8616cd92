"""The fields that a column can hold, and the kinds of sheet that hold them.

Fields are not listed by hand. Every key of the design's models is one, so a key that is added to a
model can at once be read from a table, and be written by `reports/design_workbook`.

A field's name is its scope and then its path, as in `route.stringing.daily_percent`. The scope is
the part of the design that it belongs to. The scope `table` holds a table's own shorthand.
"""

import types
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, Union, get_args, get_origin

from pydantic import BaseModel, TypeAdapter, ValidationError

from checker.common.language import Text, verbatim
from checker.common.schema import Model, Name, Within
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.design import measures
from checker.design.model import Design
from checker.design.routes import STATES, Crossing, GroundPoint, Route, Stop
from checker.design.site import MapOrigin
from checker.design.structures import Equipment, Guy, StatedLoad, Structure

FieldKind = Literal["number", "text", "choice", "choices", "flag", "inline"]
"""What a field's cells hold. An `inline` field is a list or a mapping, in one cell as YAML."""


class _MapPosition(Model):
    """A structure's position on a map, which the reader turns into local metres."""

    longitude_deg: Annotated[float, Within(-180, 180, "deg")] | None = None
    latitude_deg: Annotated[float, Within(-90, 90, "deg")] | None = None
    crs: Name | None = None


class _MapSystem(Model):
    """The coordinate system of a whole design."""

    crs: Name | None = None


class _Shorthand(Model):
    """What tables say in their own way, and `routes/` turns into the design's fields."""

    pole_length_m: Annotated[float, Within(5, 40, "m")] | None = None
    pole_class: Name | None = None
    pole_count: Annotated[int, Within(0, 10)] | None = None
    span_behind_m: measures.SpanLength | None = None
    span_m: measures.SpanLength | None = None
    chainage_m: measures.Coordinate | None = None
    side: Name | None = None
    minutes: Annotated[float, Within(-60, 60)] | None = None
    seconds: Annotated[float, Within(-60, 60)] | None = None
    left_deg: Annotated[float, Within(-179, 179, "deg")] | None = None
    right_deg: Annotated[float, Within(-179, 179, "deg")] | None = None
    position: Name | None = None
    conductor_detail: Name | None = None
    voltage_level: Name | None = None
    anchor: Name | None = None
    section_mark: Name | None = None
    previous: Name | None = None
    order: Annotated[int, Within(1, 1e6)] | None = None
    next: Name | None = None
    start: Name | None = None
    end: Name | None = None
    start_ground_m: measures.Elevation | None = None
    end_ground_m: measures.Elevation | None = None
    tap_assembly: Name | None = None
    earthing: Name | None = None
    guy_count: Name | None = None
    equipment_count: Name | None = None
    power_kva: Annotated[float, Within(1, 1e4, "kVA")] | None = None


_MODELS_BY_SCOPE: dict[str, tuple[type[BaseModel], ...]] = {
    "design": (Design, _MapSystem),
    "structure": (Structure, _MapPosition),
    "stop": (Stop,),
    "route": (Route,),
    "table": (_Shorthand,),
    "guy": (Guy,),
    "equipment": (Equipment,),
    "load": (StatedLoad,),
    "crossing": (Crossing,),
    "profile": (GroundPoint,),
}


class PartList(NamedTuple):
    """Where a design keeps the parts of one kind: in the list under `key` of each `owner`."""

    owner: str
    key: str


PARTS = {
    "guy": PartList("structure", "guys"),
    "equipment": PartList("structure", "equipment"),
    "load": PartList("structure", "loads"),
    "crossing": PartList("stop", "crossings"),
    "profile": PartList("stop", "profile"),
}
"""By scope, the things of which a structure or a span may have several. Each can have a sheet."""

SINGLE_WIRE_ASSEMBLIES = {"shield": "shield", "neutral": "neutral", "cable": "telecom"}
"""The circuits that are a single wire, each with the assembly that holds it."""

COUNT_FIELDS = ("table.guy_count", "table.equipment_count")
"""The fields that may have several columns, one for each thing that is counted."""

ANGLE_FIELDS = frozenset({"stop.deflection_deg", "table.left_deg", "table.right_deg"})
SPAN_FIELDS = frozenset({"stop.span_m", "table.span_m", "table.span_behind_m", "table.chainage_m"})

_NOT_COLUMNS = {
    *PARTS.values(),
    ("route", "stops"),
    ("stop", "structure"),
    ("design", "catalog"),
    ("design", "structures"),
    ("design", "routes"),
}
"""The keys, each after its scope, that a workbook gives by its sheets and rows."""

_SHARED_BY_ALL_CIRCUITS = ("route.id", "route.azimuth_deg", "stop.span_m", "stop.deflection_deg")
_NEVER_ZERO = ("conductor", "assembly", "tap_assembly", "pole", "splice", "earthing", "height_m")


@dataclass(frozen=True, eq=False)
class TableField:
    """One thing that a column can hold. There is one instance for each, from `fields_of`."""

    scope: str
    path: tuple[str, ...]
    kind: FieldKind
    annotation: Any
    """Its type in the design's model."""
    required: bool = False
    range: Within | None = None
    """The unit and the limits of a number."""
    choices: tuple[str, ...] = ()

    @cached_property
    def name(self) -> str:
        """Its full name, such as `stop.span_m`."""
        return ".".join((self.scope, *self.path))

    @cached_property
    def vocabulary_entry(self) -> dict[str, str]:
        """Its entry in vocabulary.yaml, which is empty if it has none."""
        terms: dict[str, dict[str, str]] = load_vocabulary_file("vocabulary")
        for name in (self.name, ".".join(self.path[-2:]), self.path[-1]):
            if name in terms:
                return terms[name]
        return {}

    @property
    def label(self) -> Text:
        """What it is called in a workbook's header and in messages."""
        if not self.vocabulary_entry:
            return verbatim(".".join(self.path))
        return Text(self.vocabulary_entry["es"], self.vocabulary_entry["en"])

    @cached_property
    def spanish_choices(self) -> dict[str, str]:
        """The Spanish word for each of its choices."""
        first_word: dict[object, str] = {}
        for word in load_vocabulary_file("notation")["choice"]:
            first_word.setdefault(self.meaning(word), word)
        return {choice: first_word.get(choice, choice) for choice in self.choices}

    @property
    def is_per_circuit(self) -> bool:
        """Whether each circuit on a pole has its own value."""
        if self.name in ("table.conductor_detail", "table.tap_assembly"):
            return True
        return self.scope in ("route", "stop") and self.name not in _SHARED_BY_ALL_CIRCUITS

    @property
    def is_result(self) -> bool:
        """Whether it is a figure that the designer calculated, which is only audited."""
        return self.path[0] == "reported"

    @cached_property
    def zero_is_none(self) -> bool:
        """Whether a 0 in its column means that the cell is empty, as exports write it."""
        key = self.path[-1]
        if self.is_result or key in _NEVER_ZERO:
            return True
        if key.startswith("span"):
            return False  # a span of zero is refused, and not dropped
        return self.range is not None and self.range.low > 0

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
    """A kind of sheet, such as that of structures or that of guys."""

    scope: str
    """What each row is."""
    title: str
    """The name of such a sheet in the workbook that Apoyo writes."""
    other_titles: str = ""
    """A regular expression for the other names that it is known by."""

    @property
    def is_main(self) -> bool:
        """Whether its rows make the line itself, with a row for each structure or each span."""
        return self.scope in ("structure", "span")

    @cached_property
    def keys(self) -> tuple[TableField, ...]:
        """The fields without which a sheet is not of this kind."""
        if self.scope == "design":
            return ()
        if self.scope == "span":
            return field_named("table.start"), field_named("table.end")
        if self.scope in PARTS:
            return field_named("structure.id"), fields_of(self.scope)[0]
        return (field_named(f"{self.scope}.id"),)

    @cached_property
    def fields(self) -> tuple[TableField, ...]:
        """Every field that such a sheet can hold."""
        if self.is_main:
            return self._fields_of_a_main_sheet()
        if self.scope not in PARTS:
            return fields_of(self.scope)
        owner_names = ["structure.id"]
        if PARTS[self.scope].owner == "stop":
            owner_names = ["route.id", "structure.id", "table.next"]
        return (*map(field_named, owner_names), *fields_of(self.scope))

    def field_called(self, name: str) -> TableField | None:
        """Its field of this name. The scope may be left out, and the first to fit is then meant."""
        return self._fields_by_name.get(name.strip().lower())

    def _fields_of_a_main_sheet(self) -> tuple[TableField, ...]:
        other_kind = STRUCTURES if self.scope == "span" else SPANS
        fields: list[TableField] = []
        for scope in ("structure", "stop", "route", "table", "guy", "equipment", "crossing"):
            fields += fields_of(scope)
        return tuple(field for field in fields if field not in other_kind.keys)

    @cached_property
    def _fields_by_name(self) -> dict[str, TableField]:
        by_name: dict[str, TableField] = {}
        # A stop's stringing goes last, since a column of stringings is first of all the route's.
        for field in sorted(self.fields, key=lambda field: field.name.startswith("stop.stringing")):
            for name in (field.name, ".".join(field.path), field.name.removesuffix(".id")):
                by_name.setdefault(name, field)
        return by_name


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
# Two sheets of the workbook that Apoyo writes hold no data.
HELP_TITLE = "Instrucciones"
LISTS_TITLE = "Listas"


@cache
def fields_of(scope: str) -> tuple[TableField, ...]:
    """Every field of a scope, in the order of its model."""
    fields: list[TableField] = []
    for model in _MODELS_BY_SCOPE[scope]:
        for key, info in model.model_fields.items():
            if (scope, key) not in _NOT_COLUMNS:
                fields += _flatten(scope, (key,), info.rebuild_annotation(), info.is_required())
    return tuple(fields)


@cache
def field_named(name: str) -> TableField:
    """The field with this full name, which must exist."""
    scope = name.partition(".")[0]
    return next(field for field in fields_of(scope) if field.name == name)


@cache
def load_vocabulary_file(name: str) -> Any:
    """The content of one of this folder's YAML files, such as `vocabulary`."""
    return read_document(SourceFile.read(Path(__file__).with_name(f"{name}.yaml"))).tree


def _flatten(
    scope: str, path: tuple[str, ...], annotation: Any, required: bool
) -> Iterator[TableField]:
    """The fields of one key. A nested model gives one for each of its own keys.

    The map's origin keeps to one cell, as only Apoyo writes it.
    """
    bare, _ = _unwrap(annotation)
    if isinstance(bare, type) and issubclass(bare, BaseModel) and bare is not MapOrigin:
        for key, info in bare.model_fields.items():
            yield from _flatten(scope, (*path, key), info.rebuild_annotation(), required=False)
    elif (scope, *path) == ("stop", "tensions_dan"):
        # Each usual state has a column, and the states that packs add share one.
        for state in STATES:
            yield _single_field(scope, (*path, state), measures.Force, required=False)
        yield _single_field(scope, path, annotation, required)
    else:
        yield _single_field(scope, path, annotation, required)


def _single_field(scope: str, path: tuple[str, ...], annotation: Any, required: bool) -> TableField:
    bare, metadata = _unwrap(annotation)
    if get_origin(bare) is tuple:
        item = get_args(bare)[0]
        if _choices(item):
            return TableField(scope, path, "choices", item, required, choices=_choices(item))
    if _choices(bare):
        return TableField(scope, path, "choice", annotation, required, choices=_choices(bare))
    for entry in metadata:
        if isinstance(entry, Within):
            return TableField(scope, path, "number", annotation, required, range=entry)
    if bare is bool:
        return TableField(scope, path, "flag", annotation, required)
    if bare is str:
        return TableField(scope, path, "text", annotation, required)
    return TableField(scope, path, "inline", annotation, required)


def _unwrap(annotation: Any) -> tuple[Any, tuple[Any, ...]]:
    """A type without its `| None` and its `Annotated`, and the metadata that the latter held."""
    origin = get_origin(annotation)
    arguments = get_args(annotation)
    if origin is Annotated:
        bare, metadata = _unwrap(arguments[0])
        return bare, (*metadata, *arguments[1:])
    if origin in (Union, types.UnionType) and arguments[1:] == (type(None),):
        return _unwrap(arguments[0])
    return annotation, ()


def _choices(annotation: Any) -> tuple[str, ...]:
    """The words of a `Literal` of words. Any other type has none."""
    bare, _ = _unwrap(annotation)
    values = get_args(bare)
    if get_origin(bare) is Literal and all(isinstance(value, str) for value in values):
        return values
    return ()

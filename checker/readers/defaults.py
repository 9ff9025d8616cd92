"""The `--defaults` file: what a bare table lacks, and how its words and numbers are meant."""

from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, create_model

from checker.common.messages import Message
from checker.common.problems import Place, Problem
from checker.common.schema import FormatOne, Model, Name, NumberOrSwitch, fold, with_synonyms
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.validation import validate
from checker.design.materials import Materials
from checker.design.routes import RouteSettings, State, Stop
from checker.design.site import Site
from checker.design.structures import Equipment, Guy, Structure
from checker.readers.letter_case import with_lower_case_keys
from checker.readers.located_tree import Node

XAxis = Annotated[Literal["east", "north"], with_synonyms(east="este", north="norte")]

_SECTIONS: dict[str, type[BaseModel]] = {
    "structure": Structure,
    "stop": Stop,
    "route": RouteSettings,
    "guy": Guy,
    "equipment": Equipment,
}
_IDENTITIES = ("id", "structure", "x_m", "y_m")
_ALIASED_KEYS = ("pole", "material", "conductor", "assembly", "function", "cable", "item", "splice")
_WIND_KEYS = ("wind_region", "wind_speed_ms", "wind_pressure_pa")


class DefaultsSettings(Model):
    format: FormatOne = 1
    name: Name | None = None
    site: Site | None = None
    catalog: Materials | None = None
    parameters: dict[Name, dict[Name, NumberOrSwitch]] | None = None
    route: RouteSettings | None = None
    columns: dict[Name, Name | None] = {}
    layers: dict[Name, Name | dict[Name, str | float]] = {}
    sheets: tuple[Name, ...] = ()
    decimal: (
        Annotated[Literal["point", "comma"], with_synonyms(point="punto .", comma="coma ,")] | None
    ) = None
    crs: Name | None = None
    x_axis: XAxis | None = None
    reported_state: State | None = None


def _any_of(*models: type[BaseModel]) -> Any:
    """A model with the fields of these, none of them required."""
    fields: dict[str, Any] = {
        name: (field.rebuild_annotation() | None, None)
        for model in reversed(models)
        for name, field in model.model_fields.items()
        if name not in _IDENTITIES
    }
    return create_model("Fields", __base__=Model, **fields)


@cache
def _schema() -> type[DefaultsSettings]:
    name_alone = BeforeValidator(lambda value: {"item": value} if isinstance(value, str) else value)
    alias: Any = Annotated[_any_of(*_SECTIONS.values()), name_alone]
    fields: dict[str, Any] = {
        name: (_any_of(_SECTIONS[name]) | None, None) for name in ("structure", "guy", "equipment")
    }
    return create_model(
        "Defaults", __base__=DefaultsSettings, aliases=(dict[Name, alias], {}), **fields
    )


class Defaults:
    """One reading's defaults. It remembers what was used, for the notes."""

    def __init__(self, source: SourceFile | None) -> None:
        self.settings = DefaultsSettings.model_construct()
        self.written = Node(lambda path: Place())
        document = source and with_lower_case_keys(read_document(source))
        if document and document.tree is not None:
            self.settings = validate(_schema(), document)
            self.written = Node(document.locate, document.tree)
        self._aliases = self.written.branch("aliases") or Node(self.written.home)
        self._alias_names = {_spelling(name): name for name in self._aliases}
        self._aliases_used: dict[str, None] = {}
        self.keys_used: dict[str, None] = {}
        self._sections = {name: node for name in _SECTIONS if (node := self.written.branch(name))}
        for name, node in self._sections.items():
            self.rename({name: node})

    def has_alias(self, name: object) -> bool:
        return isinstance(name, str) and _spelling(name) in self._alias_names

    def rename(self, nodes: Mapping[str, Node]) -> None:
        """Put what each alias stands for in these nodes, which are given by their section."""
        if not self._aliases:
            return
        for node in list(nodes.values()):
            for key in [key for key in _ALIASED_KEYS if key in node and self.has_alias(node[key])]:
                name = self._alias_names[_spelling(node[key])]
                self._aliases_used[name] = None
                meaning = self._aliases.branch(name)
                if meaning is None:
                    node.put(key, self._aliases[name], self._aliases.origin(name))
                    continue
                if key in meaning:
                    del node[key]
                for section, target in nodes.items():
                    if section in _SECTIONS:
                        target.fill(meaning.without(meaning.keys() - _fields_of(section)))

    def rename_in(self, design: Node) -> None:
        if self._aliases:
            for section, node in _parts(design):
                self.rename({section: node})

    def complete(self, design: Node) -> None:
        """Give a design what it lacks. What it says itself always stands."""
        if not self.written:
            return
        site, lent_site = design.branch("site"), self.written.branch("site")
        if site and lent_site and any(site.get(key) is not None for key in _WIND_KEYS):
            self.written["site"] = lent_site.without(_WIND_KEYS)
        for key in ("name", "site", "catalog", "parameters"):
            self._merge(design, self.written, key, key)
        for section, node in _parts(design):
            if section in self._sections:
                lent = self._sections[section]
                if section == "route" and _is_strung_by_force(node):
                    lent = lent.without(["stringing"])
                used = node.fill(lent)
                self.keys_used.update({f"{section}.{key}": None for key in used})
            if self.settings.reported_state and (reported := node.branch("reported")):
                state = Node(self.written.home)
                state.put(
                    "state", self.settings.reported_state, self.written.origin("reported_state")
                )
                if reported.fill(state):
                    self.keys_used["reported_state"] = None

    def notes(self) -> list[Problem]:
        place = Place(self.written.home(()).file)
        notes = []
        if self.keys_used:
            notes.append(
                Problem(place, Message("defaults.taken", keys=", ".join(self.keys_used)), "note")
            )
        if self._aliases_used:
            notes.append(
                Problem(
                    place, Message("defaults.aliased", names=", ".join(self._aliases_used)), "note"
                )
            )
        return notes

    def _merge(self, own: Node, lent: Node, key: str, label: str) -> None:
        if lent.get(key) is None:
            return
        if own.get(key) is None:
            own.take(key, lent)
            inner = lent[key] if key == label and isinstance(lent[key], dict) else None
            self.keys_used.update(
                dict.fromkeys([f"{key}.{k}" for k in inner] if inner else [label])
            )
            return
        # A soil, a hill or a catalog item is one thing: halves of two would describe neither.
        divisible = label.count(".") < (1 if label.startswith("site") else 2)
        if divisible or label == "site.temperature_c":
            own_branch, lent_branch = own.branch(key), lent.branch(key)
            if own_branch is not None and lent_branch is not None:
                for inner_key in list(lent_branch):
                    self._merge(own_branch, lent_branch, inner_key, f"{label}.{inner_key}")


def _is_strung_by_force(route: Node) -> bool:
    """A `stringing` rules over a declared tension as strung, so none may be lent beside one."""
    return any(
        tensions.get("stringing") is not None and tensions.get("daily") is None
        for stop in route.branches("stops")
        if stop.get("stringing") is None and (tensions := stop.branch("tensions_dan"))
    )


def _parts(design: Node) -> Iterable[tuple[str, Node]]:
    for structure in design.branches("structures"):
        yield "structure", structure
        yield from (("guy", guy) for guy in structure.branches("guys"))
        yield from (("equipment", item) for item in structure.branches("equipment"))
    for route in design.branches("routes"):
        yield "route", route
        yield from (("stop", stop) for stop in route.branches("stops"))


@cache
def _fields_of(section: str) -> frozenset[str]:
    """What an alias gives to a section. Its `pole` is no guy's, and its stringing a route's."""
    others = {"guy": {"pole"}, "stop": {"stringing", "lowered_m"}}.get(section, set())
    return frozenset(_SECTIONS[section].model_fields.keys() - others)


@lru_cache(maxsize=4096)
def _spelling(name: str) -> str:
    return "".join(fold(name).split())

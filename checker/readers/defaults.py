"""The defaults file (`--defaults`): what a design's file lacks, and how that file is to be read.

Some of its keys supply values, such as the site or the conductor of every route. Some give aliases
for the designer's own names. The rest steer the readers, which find them in `Defaults.settings`.
What the design itself says always stands.
"""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, Field, create_model

from checker.common.messages import Message
from checker.common.problems import Place, Problem
from checker.common.schema import FormatOne, Model, Name, NumberOrSwitch, fold, with_synonyms
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.validation import validate
from checker.design import measures
from checker.design.doubts import QUESTION_DOUBTS
from checker.design.materials import Materials
from checker.design.routes import RouteSettings, State, Stop
from checker.design.site import Site
from checker.design.structures import Equipment, Guy, Structure
from checker.readers.letter_case import with_lower_case_keys
from checker.readers.located_tree import Node, fixed_at
from checker.readers.selection import Selection, spelling

XAxis = Annotated[Literal["east", "north"], with_synonyms(east="este", north="norte")]
"""Where the coordinate called X points."""

_DecimalName = Annotated[Literal["point", "comma"], with_synonyms(point="punto .", comma="coma ,")]

_BoundaryPoles = Annotated[Literal["unreviewed"], with_synonyms(unreviewed="sin_revisar")]

_SECTION_MODELS: dict[str, type[BaseModel]] = {
    "structure": Structure,
    "stop": Stop,
    "route": RouteSettings,
    "guy": Guy,
    "equipment": Equipment,
}
"""The parts of a design that defaults and aliases can give values to."""

_IDENTIFYING_KEYS = ("id", "structure", "x_m", "y_m", "doubts")
"""These belong to one part alone, and so have no default."""

_ALIASED_KEYS = (
    "pole",
    "material",
    "conductor",
    "assembly",
    "function",
    "cable",
    "item",
    "splice",
    "voltage_kv",
)
_NOT_FROM_AN_ALIAS = {"guy": {"pole"}, "stop": {"stringing", "lowered_m"}}
"""An alias's `pole` is the structure's and not a guy's, and its stringing is the route's."""

_WORDS_FOR_THE_DEFAULT = ("default", "predeterminado")
"""An alias with this meaning says that a text gives no value, so that the default stands."""

_SECTIONS_WITH_QUESTIONS = ("site", "route", "layers", "only", "values", "aliases")

_WIND_KEYS = ("wind_region", "wind_speed_ms", "wind_pressure_pa")


def _as_list(written: object) -> object:
    """One value may be written without its brackets."""
    if isinstance(written, str):
        return [written]
    return written


_Choices = Annotated[tuple[Name, ...], BeforeValidator(_as_list), Field(min_length=1)]


class DefaultsSettings(Model):
    """The keys of a defaults file that code reads directly. `_file_model` adds the others."""

    format: FormatOne = 1
    name: Name | None = None
    site: Site | None = None
    catalog: Materials | None = None
    parameters: dict[Name, dict[Name, NumberOrSwitch]] | None = None
    route: RouteSettings | None = None
    columns: dict[Name, Name | None] = {}
    layers: dict[Name, Name | dict[Name, str | float]] = {}
    only: dict[Name, _Choices] = {}
    """The values that a row or a shape must have in a column, if it is to be read."""
    boundary_poles: _BoundaryPoles | None = None
    """Whether the poles that also hold lines which `only` left out are left out of the review."""
    tap_lowered_m: measures.Height | None = None
    """How far under its usual place a tap leaves its trunk, where the file does not say."""
    sheets: tuple[Name, ...] = ()
    decimal: _DecimalName | None = None
    crs: Name | None = None
    x_axis: XAxis | None = None
    reported_state: State | None = None


class Defaults:
    """The defaults of one reading. It remembers which of them were used, for the notes."""

    def __init__(self, source: SourceFile | None) -> None:
        self.settings = DefaultsSettings.model_construct()
        """The file, validated."""
        self.written = Node(fixed_at(Place()))
        """The file as it was written, with the place of each value."""
        self.keys_used: dict[str, None] = {}
        """An ordered set of keys such as `route.conductor`."""
        if source:
            document = with_lower_case_keys(read_document(source))
            if document.tree is not None:
                _drop_unanswered(document.tree)
                self.settings = validate(_file_model(), document)
                self.written = Node(document.locate, document.tree)

        self.selection = Selection(self.settings.only, self.written.origin("only"))
        self._aliases = self.written.branch("aliases") or Node(self.written.home)
        self._alias_by_spelling = {spelling(name): name for name in self._aliases}
        self._aliases_used: dict[str, None] = {}
        self._sections: dict[str, Node] = {}
        for section in _SECTION_MODELS:
            values = self.written.branch(section)
            if values:
                self._sections[section] = values
                self.apply_aliases({section: values})

    def has_alias(self, name: object) -> bool:
        """Whether a name has an alias, whatever its case, accents and spaces."""
        return isinstance(name, str) and spelling(name) in self._alias_by_spelling

    def leaves_the_default(self, name: str) -> bool:
        """Whether the alias of a name, which must have one, says that the default stands."""
        return means_the_default(self._aliases[self._alias_by_spelling[spelling(name)]])

    def apply_aliases(self, parts: Mapping[str, Node]) -> None:
        """Replace each alias in these parts of a design, given by section, by what it stands for.

        The parts are those of one row, since an alias in one may give values to the others.
        """
        if not self._aliases:
            return
        for section, part in list(parts.items()):
            aliased_keys = [key for key in _ALIASED_KEYS if self.has_alias(part.get(key))]
            for key in aliased_keys:
                self._apply_alias(section, key, parts)

    def twin_names(self, structure_names: Iterable[str]) -> dict[str, str]:
        """Each of these names whose alias is another of them, with the one that it ends at."""
        if not self._aliases:
            return {}
        names = list(structure_names)
        name_by_spelling = {spelling(name): name for name in reversed(names)}
        twins = {}
        for name in names:
            chain = [spelling(name)]
            while chain[-1] in self._alias_by_spelling:
                alias = self._alias_by_spelling[chain[-1]]
                meant = spelling(str(self._aliases[alias]))
                if meant not in name_by_spelling or meant in chain:
                    break
                self._aliases_used[alias] = None
                chain.append(meant)
            if len(chain) > 1:
                twins[name] = name_by_spelling[chain[-1]]
        return twins

    def give_default(self, section: str, part: Node, key: str) -> None:
        """Put the default in place of a value. Left blank, a route's would go on as it was."""
        part.pop(key, None)
        default = self._sections.get(section)
        if section == "route" and default is not None and default.get(key) is not None:
            part.take(key, default)
            self.keys_used[f"route.{key}"] = None

    def apply_aliases_to_design(self, design: Node) -> None:
        """Apply the aliases to every part of a whole design."""
        if self._aliases:
            for section, part in parts_of(design):
                self.apply_aliases({section: part})

    def complete(self, design: Node) -> None:
        """Give a design the values that it lacks."""
        if not self.written:
            return
        self._drop_wind_if_given(design)
        for key in ("name", "site", "catalog", "parameters"):
            self._merge(design, self.written, key, key)
        for section, part in parts_of(design):
            if section in self._sections:
                self._complete_part(section, part)
            if self.settings.reported_state:
                self._complete_reported_state(part)

    def notes(self) -> list[Problem]:
        """The notes that say which defaults and aliases were used."""
        place = Place(self.written.home(()).file)
        notes = []
        if self.keys_used:
            words = Message("defaults.values_used", keys=", ".join(self.keys_used))
            notes.append(Problem(place, words, "note"))
        if self._aliases_used:
            words = Message("defaults.aliases_used", names=", ".join(self._aliases_used))
            notes.append(Problem(place, words, "note"))
        return notes

    def _apply_alias(self, section: str, key: str, parts: Mapping[str, Node]) -> None:
        part = parts[section]
        name = self._alias_by_spelling[spelling(part[key])]
        self._aliases_used[name] = None
        values = self._aliases.branch(name)
        if means_the_default(self._aliases[name]):
            self.give_default(section, part, key)
            return
        if values is None:  # It stands for another name, and not for several values.
            part.put(key, self._aliases[name], self._aliases.origin(name))
            return
        if key in values:
            del part[key]
        spread_values(values, parts, section)

    def _drop_wind_if_given(self, design: Node) -> None:
        """A design that gives its wind in one way takes no other way from the defaults."""
        site = design.branch("site")
        default_site = self.written.branch("site")
        if site and default_site and any(site.get(key) is not None for key in _WIND_KEYS):
            self.written["site"] = default_site.without(_WIND_KEYS)

    def _merge(self, own: Node, defaults: Node, key: str, path: str) -> None:
        """Fill `own[key]` from `defaults[key]`. `path` is the key after all those above it."""
        default = defaults.get(key)
        if default is None:
            return
        if own.get(key) is None:
            own.take(key, defaults)
            is_whole_section = key == path and isinstance(default, dict)
            if is_whole_section and default:
                for inner_key in default:
                    self.keys_used[f"{key}.{inner_key}"] = None
            else:
                self.keys_used[path] = None
        elif _is_merged_by_key(path):
            own_branch = own.branch(key)
            default_branch = defaults.branch(key)
            if own_branch is not None and default_branch is not None:
                for inner_key in list(default_branch):
                    self._merge(own_branch, default_branch, inner_key, f"{path}.{inner_key}")

    def _complete_part(self, section: str, part: Node) -> None:
        values = self._sections[section]
        # A `stringing` rules over a tension as strung, so none may be supplied beside one.
        if section == "route" and _is_strung_by_force(part):
            values = values.without(["stringing"])
        # A default must not hide text of the file that may say otherwise. Under a doubt that only
        # makes questions, the default is what the design is checked on.
        doubts = part.branch("doubts")
        if doubts:
            values = values.without(doubts.keys() - QUESTION_DOUBTS)
        for key in part.fill(values):
            self.keys_used[f"{section}.{key}"] = None

    def _complete_reported_state(self, part: Node) -> None:
        reported = part.branch("reported")
        if reported and reported.get("state") is None:
            origin = self.written.origin("reported_state")
            reported.put("state", self.settings.reported_state, origin)
            self.keys_used["reported_state"] = None


def _drop_unanswered(tree: object) -> None:
    """Drops what a template leaves blank, such as a section whose lines are all commented out.

    A blank under `columns` stays, since it says to ignore that column.
    """
    if not isinstance(tree, dict):
        return
    for section in _SECTIONS_WITH_QUESTIONS:
        if _is_unanswered(tree.get(section)):
            tree.pop(section, None)
    if tree.get("columns") is None:
        tree.pop("columns", None)
    sections = [tree.get(section) for section in _SECTIONS_WITH_QUESTIONS]
    if isinstance(tree.get("values"), dict):
        sections += tree["values"].values()
    for answers in sections:
        if isinstance(answers, dict):
            for key in [key for key, answer in answers.items() if _is_unanswered(answer)]:
                del answers[key]


def _is_unanswered(answer: object) -> bool:
    """An empty mapping is an answer: under `layers`, it says that a layer holds routes."""
    if isinstance(answer, dict) and answer:
        return all(map(_is_unanswered, answer.values()))
    return answer is None


def means_the_default(meaning: object) -> bool:
    """Whether the meaning of an alias or of a code is that the default stands."""
    return fold(str(meaning)) in _WORDS_FOR_THE_DEFAULT


def spread_values(values: Node, parts: Mapping[str, Node], written_in: str) -> None:
    """Give the parts of one row, by section, the values that a name stands for.

    `written_in` is the section that held the name. An assembly is that of the row's own stop, and
    not of its whole route, unless the name was the route's.
    """
    for section, target in parts.items():
        if section not in _SECTION_MODELS:
            continue
        keys = _keys_from_an_alias(section)
        if section == "route" and written_in != "route":
            keys -= {"assembly"}
        target.fill(values.only(keys))


def parts_of(design: Node) -> Iterator[tuple[str, Node]]:
    """Every part of a design that takes defaults, after the name of its section."""
    for structure in design.branches("structures"):
        yield "structure", structure
        for guy in structure.branches("guys"):
            yield "guy", guy
        for item in structure.branches("equipment"):
            yield "equipment", item
    for route in design.branches("routes"):
        yield "route", route
        for stop in route.branches("stops"):
            yield "stop", stop


def _is_merged_by_key(path: str) -> bool:
    """Whether the mapping at a path may take some keys from the design and some from the defaults.

    A soil, a hill or a catalog item is one thing: halves of two would describe neither.
    """
    if path.startswith("site"):
        return path in ("site", "site.temperature_c")
    return path.count(".") < 2


def _is_strung_by_force(route: Node) -> bool:
    """Whether a route or one of its stops declares a tension as strung, and no everyday tension."""
    for part in [route, *route.branches("stops")]:
        if part.get("stringing") is not None:
            continue
        tensions = part.branch("tensions_dan")
        if tensions and tensions.get("stringing") is not None and tensions.get("daily") is None:
            return True
    return False


@cache
def _keys_from_an_alias(section: str) -> frozenset[str]:
    keys = _SECTION_MODELS[section].model_fields.keys()
    return frozenset(keys - _NOT_FROM_AN_ALIAS.get(section, set()))


@cache
def _file_model() -> type[DefaultsSettings]:
    """The model of the whole file. It is built on first use, as most readings have no defaults."""
    alias: Any = Annotated[
        _optional_fields_of(*_SECTION_MODELS.values()), BeforeValidator(_name_as_mapping)
    ]
    sections: dict[str, Any] = {}
    for section in ("structure", "guy", "equipment"):
        sections[section] = (_optional_fields_of(_SECTION_MODELS[section]) | None, None)
    return create_model(
        "Defaults",
        __base__=DefaultsSettings,
        aliases=(dict[Name, alias], {}),
        values=(dict[Name, dict[Name, alias]], {}),
        **sections,
    )


def _name_as_mapping(alias: object) -> object:
    """An alias that is a bare name is validated as an `item`, which may be any name."""
    if isinstance(alias, str):
        return {"item": alias}
    return alias


def _optional_fields_of(*models: type[BaseModel]) -> Any:
    """A model with the fields of all these, none of them required."""
    fields: dict[str, Any] = {}
    for model in reversed(models):  # so that the first model with a field defines it
        for name, field in model.model_fields.items():
            if name not in _IDENTIFYING_KEYS:
                fields[name] = (field.rebuild_annotation() | None, None)
    return create_model("Fields", __base__=Model, **fields)

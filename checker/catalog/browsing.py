"""What `apoyo catalog` prints: an overview, the list of one kind, or the details of one item.

Figures go by the keys that a design uses, so that a reader can copy them into an item of their own.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from checker.catalog.catalog import Catalog, normalised_name
from checker.catalog.kinds import KINDS
from checker.catalog.sources import source_text
from checker.common.basis import BASIS_NAMES, Basis
from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.problems import CauseError, InputError, Place, printable, quote
from checker.common.terminal_table import table_lines
from checker.design.materials import Item

Selection = Mapping[str, Mapping[str, Item]]
"""Items by group and then by name. A group is a kind of material, or the wind regions."""

# The words that the command takes for each group, besides its key. The overview shows a group under
# its key in English and under the first of these in Spanish, so that what it shows can be typed.
_GROUP_WORDS = {
    "conductors": ("conductores", "conductor", "cables"),
    "poles": ("postes", "poste", "pole"),
    "insulators": ("aisladores", "aislador", "insulator"),
    "crossarms": ("crucetas", "cruceta", "crossarm"),
    "hardware": ("herrajes", "herraje"),
    "assemblies": ("armados", "armado", "assembly"),
    "equipment": ("equipos", "equipo"),
    "wind_regions": ("viento", "wind"),
}
_LISTED_FIELDS = {
    "conductors": ("family", "size", "diameter_mm", "mass_kg_km", "strength_dan"),
    "poles": ("breaking_dan", "top_cm", "butt_cm", "mass_kg", "torsion_dan_m"),
    "insulators": ("kind", "length_mm", "diameter_mm", "mass_kg", "strength_dan"),
    "crossarms": ("material", "length_m", "vertical_modulus_cm3", "horizontal_modulus_cm3"),
    "hardware": ("strength_dan",),
    "assemblies": ("insulator", "crossarm", "strain_crossarm"),
    "equipment": ("kind", "mass_kg", "height_m", "width_m"),
    "wind_regions": ("speed_ms", "speed_kmh"),
}
_PROVENANCE_FIELDS = {"source", "basis", "exceptions", "note"}

_NAME_HEADING = Message("catalog.heading_name")
_BASIS_HEADING = Message("catalog.heading_basis")
_SOURCE_HEADING = Message("catalog.heading_source")


def select(catalog: Catalog, kind: str | None, name: str) -> Selection:
    """The whole catalog, one group or one item. Raises InputError for an unknown kind or name."""
    groups = catalog.groups()
    if kind is None:
        return groups
    try:
        group = _group_called(kind)
        if not name:
            return {group: groups[group]}
        return {group: _one_item(catalog, group, name)}
    except CauseError as error:
        raise InputError.at(Place(), error.cause) from None


def as_catalog_file(selection: Selection) -> dict[str, Any]:
    """The selection as data in the shape of a catalog file, for `--format json`."""
    tree: dict[str, Any] = {"format": 1}
    for group, items in selection.items():
        tree[group] = {name: item.model_dump(exclude_none=True) for name, item in items.items()}
    return tree


def overview(selection: Selection, language: Language) -> str:
    """One row for each group, with how many items it has of each basis."""
    rows = []
    for group, items in selection.items():
        counts = Counter(_basis_name(item.basis, language) for item in items.values())
        bases = ", ".join(f"{basis}: {count}" for basis, count in counts.items())
        word = Text(es=_GROUP_WORDS[group][0], en=group)
        rows.append([word(language), str(len(items)), bases])
    hint = Message("catalog.usage_hint")(language)
    return f"{_table(rows)}\n\n{hint}"


def listing(selection: Selection, language: Language) -> str:
    """One row for each item of a single group. The sources are numbered, and listed beneath."""
    [(group, items)] = selection.items()
    fields = _LISTED_FIELDS[group]
    footnotes: dict[Text, str] = {}
    rows = [[_NAME_HEADING(language), *fields, _BASIS_HEADING(language), _SOURCE_HEADING(language)]]
    for name, item in items.items():
        figures = [_format_value(getattr(item, field)) for field in fields]
        rows.append([name, *figures, _bases_of(item, language), _footnote_marks(item, footnotes)])
    footnote_rows = [[mark, source(language)] for source, mark in footnotes.items()]
    parts = [_table(rows), _table(footnote_rows)]
    if group == "assemblies":
        parts.append(Message("catalog.operator_codes_hint")(language))
    return "\n\n".join(parts)


def details(selection: Selection, language: Language) -> str:
    """Every figure of a single item, and where the figures come from."""
    [items] = selection.values()
    [(name, item)] = items.items()
    name_row = [_NAME_HEADING(language), name]
    return _table([name_row, *_figure_rows(item), *_provenance_rows(item, language)])


def _group_called(written: str) -> str:
    for group, words in _GROUP_WORDS.items():
        if normalised_name(written) in (normalised_name(group), *words):
            return group
    kinds = ", ".join(_GROUP_WORDS)
    raise CauseError(Message("catalog.unknown_kind", name=quote(written), kinds=kinds))


def _one_item(catalog: Catalog, group: str, written: str) -> dict[str, Item]:
    if group in KINDS:
        name = catalog.resolve(group, written)
        return {name: catalog.item(group, name)}
    regions = catalog.groups()[group]
    if written not in regions:
        raise CauseError(Message("catalog.unknown_wind_region", name=quote(written)))
    return {written: regions[written]}


def _bases_of(item: Item, language: Language) -> str:
    """An item's basis, followed by the figures that have another."""
    bases = [_basis_name(item.basis, language)]
    for exception in item.exceptions:
        if exception.basis != item.basis:
            figures = ", ".join(exception.figures)
            bases.append(f"{figures}: {_basis_name(exception.basis, language)}")
    return "; ".join(bases)


def _footnote_marks(item: Item, footnotes: dict[Text, str]) -> str:
    """The marks of an item's sources, such as `[1][3]`. A new source is added to `footnotes`."""
    exceptions = [exception.source for exception in item.exceptions]
    marks = ""
    for source in (item.source, *exceptions):
        marks += footnotes.setdefault(source_text(source or "-"), f"[{len(footnotes) + 1}]")
    return marks


def _figure_rows(item: Item) -> list[list[str]]:
    """A row for each figure. A list, such as an assembly's wires, takes a row for each part."""
    rows = []
    for key, value in item.model_dump(exclude_none=True, exclude=_PROVENANCE_FIELDS).items():
        parts = value if isinstance(value, tuple) else (value,)
        label = key
        for part in parts:
            rows.append([label, _format_value(part)])
            label = ""
    return rows


def _provenance_rows(item: Item, language: Language) -> list[list[str]]:
    rows = [
        [_SOURCE_HEADING(language), source_text(item.source or "-")(language)],
        [_BASIS_HEADING(language), _basis_name(item.basis, language)],
    ]
    for exception in item.exceptions:
        heading = Message("catalog.heading_except")(language)
        figures = ", ".join(exception.figures)
        source = source_text(exception.source)(language)
        rows.append([heading, f"{figures}: {source} ({_basis_name(exception.basis, language)})"])
    if item.note:
        rows.append([Message("catalog.heading_note")(language), source_text(item.note)(language)])
    return rows


def _basis_name(basis: Basis | None, language: Language) -> str:
    if basis is None:
        return "-"
    return BASIS_NAMES[basis](language)


def _format_value(value: object) -> str:
    match value:
        case None:
            return "-"
        case bool():
            return str(value).lower()
        case float():
            return f"{value:g}"
        case dict():
            entries = [f"{key}: {_format_value(part)}" for key, part in value.items()]
            return "{" + ", ".join(entries) + "}"
    return str(value)


def _table(rows: Sequence[Sequence[str]]) -> str:
    """The rows in columns. A library's own text is made safe to print first."""
    safe_rows = [list(map(printable, row)) for row in rows]
    return "\n".join(table_lines(safe_rows))

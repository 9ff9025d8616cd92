"""The rows of the tables on a draft's form: its aliases, its layers and sheets, and its columns.

Each row shows something in the file and what it is taken for, so that the user can say otherwise.
`templates/draft_parts.html` prints the rows, and `answers.py` takes in what comes back.
"""

from collections import Counter
from dataclasses import dataclass

from checker.catalog.kinds import Kind
from checker.common.document import child
from checker.common.language import Text
from checker.common.message_parts import without_joined_parts
from checker.common.unread import Unread
from checker.desk.uploads.answers import DefaultsTree
from checker.desk.uploads.preview import Preview
from checker.readers.column_plan import ColumnPlan, ReadingPlan
from checker.readers.maps.layers import LOOSE_POINTS, USES
from checker.readers.tables.fields import STRUCTURES, TableField


@dataclass(frozen=True)
class AliasRow:
    """A name as the file writes it, and the name in the catalog that it stands for."""

    written: str
    kind: Kind | None = None
    meant: str = ""
    """Empty until the user says."""
    function: str = ""
    """What an assembly's code also says of its structure, such as `anchor`."""


@dataclass(frozen=True)
class PartRow:
    """A layer of a map or a sheet of a workbook, which is used or ignored whole."""

    section: str
    """The key of the defaults that settles it: `layers`, or `columns` for a sheet."""
    name: str
    use: str
    """What it is taken for. It is empty while something of it is unread."""
    possible_uses: tuple[str, ...]
    unread: Unread | None

    @property
    def is_loose_points(self) -> bool:
        """Whether it is no real layer, but stands for the poles that no line reaches."""
        return self.name == LOOSE_POINTS

    @property
    def offered_uses(self) -> tuple[str, ...]:
        """The uses that the user may pick from."""
        return ("ignore",) if self.is_loose_points else self.possible_uses

    @property
    def selected_use(self) -> str:
        """Its use, unless that is one that only the reader gives, such as `harmless`."""
        return self.use if self.use in self.possible_uses else ""

    @property
    def stops_a_pass(self) -> bool:
        """Whether the design cannot pass until the user says what it is."""
        return not self.use and (self.unread is None or self.unread.may_bear)

    @property
    def what_is_unread(self) -> Text | None:
        """The reader's words on it, less the advice that follows, which the form replaces."""
        if self.use or self.unread is None:
            return None
        words = without_joined_parts(self.unread.words)
        return Text(words.es.removesuffix(". "), words.en.removesuffix(". "))


@dataclass(frozen=True)
class ColumnRows:
    """A file's filled columns, sorted into the form's two tables."""

    unread: list[ColumnPlan]
    """Those that stop a pass come first."""
    others: list[ColumnPlan]
    ignorable_groups: list[str]
    """The headers that span several unread columns and no read one. One tick ignores them all."""

    @property
    def ignored_headers(self) -> list[str]:
        """The headers of the columns that the user chose to ignore."""
        return [column.header for column in self.others if column.status == "ignored"]


def alias_rows(defaults: DefaultsTree, preview: Preview) -> list[AliasRow]:
    """The names that are still unknown, and then those that have an alias."""
    aliased = _given_aliases(defaults)
    taken: set[str] = set()
    for alias in aliased:
        taken.update((alias.written, alias.meant))
    unknown = [AliasRow(name, kind) for kind, name in preview.unknown_names if name not in taken]
    return [*unknown, *aliased]


def part_rows(preview: Preview) -> list[PartRow]:
    """Every layer of a map, or the sheets of a workbook that were not read."""
    rows = [_layer_row(name, use, preview) for name, use in preview.plan.layers.items()]
    for unread in preview.unread:
        if unread.kind == "sheet":
            use = "ignore" if unread.ignored else ""
            rows.append(PartRow("columns", f"{unread.name}!", use, ("ignore",), unread))
    return rows


def column_rows(plan: ReadingPlan) -> ColumnRows:
    """The columns that hold anything, apart by whether they were read."""
    blocking = [column for column in plan.columns if column.status == "blocking"]
    unread = blocking + [column for column in plan.columns if column.status == "unread"]
    others = [column for column in plan.columns if column.status in ("read", "harmless", "ignored")]
    return ColumnRows(unread, others, _ignorable_groups(unread, plan))


def fields_by_scope() -> dict[str, list[TableField]]:
    """The fields that a column may be read as, grouped as the form's list shows them."""
    by_scope: dict[str, list[TableField]] = {}
    for field in STRUCTURES.fields:
        by_scope.setdefault(field.scope, []).append(field)
    return by_scope


def _given_aliases(defaults: DefaultsTree) -> list[AliasRow]:
    """The aliases that fit a row. Any others stay in the defaults, and are not shown."""
    aliases = child(defaults, "aliases")
    if not isinstance(aliases, dict):
        return []
    rows = []
    for written, meaning in aliases.items():
        if isinstance(meaning, str):
            rows.append(AliasRow(written, None, meaning))
        elif isinstance(meaning, dict) and meaning.keys() == {"assembly", "function"}:
            assembly = str(meaning["assembly"])
            rows.append(AliasRow(written, "assemblies", assembly, str(meaning["function"])))
    return rows


def _layer_row(name: str, use: str, preview: Preview) -> PartRow:
    unread = _unread_of_layer(name, preview)
    if use == "unread" or (unread and not unread.ignored):
        use = ""
    return PartRow("layers", name, use, tuple(USES), unread)


def _unread_of_layer(name: str, preview: Preview) -> Unread | None:
    for unread in preview.unread:
        if unread.kind == "layer" and unread.name == name:
            return unread
    return None


def _ignorable_groups(unread: list[ColumnPlan], plan: ReadingPlan) -> list[str]:
    read_groups = {column.group for column in plan.columns if column.field}
    groups = []
    for group, columns in Counter(column.group for column in unread).items():
        if group and columns > 1 and group not in read_groups:
            groups.append(group)
    return sorted(groups)

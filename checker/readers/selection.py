"""The `only` of the defaults, which picks one feeder or one route out of a larger file.

A table asks about each of its rows, and a map about each of its shapes. Either then calls `check`,
so that a slip in `only` never passes for a choice.
"""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from checker.common.messages import Message
from checker.common.problems import InputError, Problem, join_names, quote, suggest
from checker.common.schema import fold
from checker.design.doubts import is_of_lines_left_out
from checker.readers.located_tree import Locator, Node
from checker.readers.remarks import Remarks

_LONGEST_DOUBT = 200


class Selection:
    """The values that a row or a shape must have, by column. It remembers what it has met."""

    def __init__(self, only: Mapping[str, Sequence[str]], origin: Locator) -> None:
        self._only = only
        self._origin = origin
        self._key_by_spelling = {spelling(key): key for key in only}
        self._wanted = {key: set(map(spelling, values)) for key, values in only.items()}
        self._columns_met: set[str] = set()
        self._values_met: dict[str, dict[str, None]] = {}
        self._kept_count = 0
        self.is_checked = False
        """Whether it has done its work. A map's table is not filtered a second time."""

    def __bool__(self) -> bool:
        return bool(self._only)

    def __str__(self) -> str:
        """The choice as a message shows it: `ALIMENTADOR = A1, A2`."""
        return "; ".join(f"{key} = {', '.join(values)}" for key, values in self._only.items())

    @property
    def what_is_left_out(self) -> str:
        """The opposite of the choice, as a doubt quotes it: `ALIMENTADOR ≠ A1, A2`."""
        return str(self).replace(" = ", " ≠ ")[:_LONGEST_DOUBT]

    @property
    def has_met_a_column(self) -> bool:
        """Whether any row or shape has had one of the columns that `only` names."""
        return bool(self._values_met)

    def filters_by(self, column: str) -> bool:
        """Whether a column is one that `only` names, whatever its case, accents and spaces."""
        self._columns_met.add(column)
        return spelling(column) in self._key_by_spelling

    def keeps(self, texts: Mapping[str, str]) -> bool:
        """Whether a row or a shape is chosen. `texts` has its cells, even empty ones, by column.

        It needs only the columns that `filters_by` accepts. With none of them, it is kept.
        """
        is_kept = True
        is_filtered = False
        for column, text in texts.items():
            key = self._key_by_spelling.get(spelling(column))
            if key is not None:
                is_filtered = True
                self._values_met.setdefault(key, {})[text] = None
                is_kept = is_kept and spelling(text) in self._wanted[key]
        if is_filtered and is_kept:
            self._kept_count += 1
        return is_kept

    def check(self, remarks: Remarks) -> None:
        """Refuses a column that the file lacks, or a choice of nothing. Warns of unused values."""
        self.is_checked = True
        problems = []
        for key in self._only:
            if key not in self._values_met:
                cause = Message("defaults.only_no_such_column", name=quote(key))
                problems.append(self._problem(key, cause + suggest(key, self._columns_met)))
        if problems:
            raise InputError(problems)
        unused = self._unused_values()
        if self._only and not self._kept_count:
            nothing = Problem(self._origin(()), Message("defaults.only_keeps_nothing"))
            raise InputError([nothing, *unused])
        for problem in unused:
            remarks.warn(problem.place, problem.cause)

    def _unused_values(self) -> list[Problem]:
        problems = []
        for key, values in self._only.items():
            met = [text for text in self._values_met[key] if text]
            spellings = set(map(spelling, met))
            unused = [quote(value) for value in values if spelling(value) not in spellings]
            if unused:
                cause = Message(
                    "defaults.only_no_such_value",
                    column=quote(key),
                    values=join_names(unused),
                    found=join_names([quote(text) for text in met]) or "—",
                )
                problems.append(self._problem(key, cause))
        return problems

    def _problem(self, key: str, cause: Message) -> Problem:
        return Problem(self._origin((key,)), cause)


def leave_boundary_unreviewed(design: Node, answer: Node) -> None:
    """Takes out of the review each pole that lines left out pull on. `answer` holds the user's key.

    Such a pole gets no verdict, so its doubt about those lines has done its work.
    """
    for structure in design.branches("structures"):
        doubts = structure.branch("doubts")
        if doubts is None or not is_of_lines_left_out(str(doubts.get("wires"))):
            continue
        structure.put("review", False, answer.origin("boundary_poles"))
        others = [text for text in doubts["wires"].split("; ") if not is_of_lines_left_out(text)]
        doubts["wires"] = "; ".join(others)
        if not others:
            del doubts["wires"]
        if not doubts:
            del structure["doubts"]


@lru_cache(maxsize=4096)
def spelling(text: str) -> str:
    """A name or a code without case, accents or spaces, for comparing it with the user's."""
    return "".join(fold(text).split())

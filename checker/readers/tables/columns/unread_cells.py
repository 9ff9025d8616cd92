"""Looks into the cells of a column that was not read, for what they say of their own rows.

`unread.py` judges a column as a whole. Here each cell that seems to give a pole, a wire or a load
is picked out, by the rules of unread_cells.yaml. `routes/row_doubts.py` makes a doubt of it, unless
the file gives that thing elsewhere.
"""

from collections.abc import Iterator, Set
from functools import lru_cache

from checker.design.doubts import QUESTION_DOUBTS
from checker.readers.column_plan import UnreadCell
from checker.readers.files.worksheet import cell_text
from checker.readers.tables.columns.clues import CandidateColumn
from checker.readers.tables.fields import load_vocabulary_file
from checker.readers.tables.notation import looks_like, without


def unread_cells_of(column: CandidateColumn, beside: Set[str]) -> Iterator[UnreadCell]:
    """The cells that bear on their rows. `beside` are the fields of the columns that were read."""
    rows_by_text: dict[str, list[int]] = {}
    for row, cell in column.cells.items():
        rows_by_text.setdefault(cell_text(cell), []).append(row)
    for rule in load_vocabulary_file("unread_cells"):
        if not column.meets(rule.get("when"), beside):
            continue
        for text, rows in rows_by_text.items():
            if _is_picked_by(rule, text):
                for row in rows:
                    yield UnreadCell(row, column.index, rule["about"], text)


def subjects_of_prose(text: str) -> list[str]:
    """What a text that stands in no column seems to give, such as `pole` and `equipment`."""
    return _subjects_among(text, only_questions=False)


@lru_cache(maxsize=4096)
def questions_in_prose(text: str) -> tuple[str, ...]:
    """The same for the doubts that only make questions, such as `guys` and `soil`."""
    words = without("harmless_phrase", text.replace("_", " "))
    return tuple(_subjects_among(words, only_questions=True))


def _subjects_among(text: str, only_questions: bool) -> list[str]:
    subjects = []
    for rule in load_vocabulary_file("unread_cells"):
        about = rule["about"]
        is_wanted = rule.get("prose") and (about in QUESTION_DOUBTS) == only_questions
        if is_wanted and about not in subjects and _is_picked_by(rule, text):
            subjects.append(about)
    return subjects


def _is_picked_by(rule: dict[str, str], text: str) -> bool:
    if "cells" in rule and not looks_like(rule["cells"], text):
        return False
    if "unless" in rule and looks_like(rule["unless"], text):
        return False
    return not looks_like("denial", text)

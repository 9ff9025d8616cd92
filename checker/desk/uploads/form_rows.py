"""The rows of the tables on a draft's form: its texts, its layers, its columns and its feeders.

A row is an open question from `checker.readers.questions`, or else something that is settled
already, shown so that the user can say otherwise. `templates/draft_parts.html` prints the rows, and
`answers.py` takes in what comes back.
"""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from checker.common.document import child, node_at
from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.desk.uploads.answers import form_key
from checker.readers.column_plan import ColumnPlan, ReadingPlan
from checker.readers.maps.layers import USES
from checker.readers.maps.vocabulary import answer_named, use_named
from checker.readers.questions.preview import DefaultsTree, Preview
from checker.readers.questions.question import Question, Questions, Topic
from checker.readers.questions.unread_parts import LAYER_SWITCHES
from checker.readers.tables.fields import STRUCTURES, TableField

# A form may send only so many values, and each row sends up to four.
_MOST_ROWS = 300


@dataclass(frozen=True)
class AnswerRow:
    """A question about a text, a layer or a sheet, with its answer so far."""

    question: Question
    answer: str = ""
    function: str = ""
    """What an assembly's code also says of its structure, such as `anchor`."""

    @property
    def key(self) -> str:
        """What tells the server which key of the defaults the row answers."""
        return form_key(self.question.key)

    @property
    def is_an_alias(self) -> bool:
        """Whether it says what a name stands for wherever it is written."""
        return self.question.key[:-1] == ("aliases",)


@dataclass(frozen=True)
class ColumnRows:
    """A file's filled columns, sorted into the form's two tables."""

    unread: list[Question]
    others: list[ColumnPlan]
    ignorable_groups: list[str]
    """The headers that span several unread columns and no read one. One tick ignores them all."""

    @property
    def ignored_headers(self) -> list[str]:
        """The headers of the columns that the user chose to ignore."""
        return [column.header for column in self.others if column.status == "ignored"]


@dataclass(frozen=True)
class FeederTicks:
    """The feeders that one column names, of which the user may tick some."""

    column: str
    choices: Mapping[str, Text]
    ticked: list[str]

    def key(self, *feeder: str) -> str:
        """What names the column, or one of its feeders, on the form."""
        return form_key((self.column, *feeder))


def open_rows(questions: Questions, topic: Topic, preview: Preview) -> list[AnswerRow]:
    """The questions of a topic. One may have an answer already, which did not settle it."""
    rows = []
    for question in questions.about(topic)[:_MOST_ROWS]:
        answer = node_at(preview.answers, question.key)
        rows.append(AnswerRow(question, answer if isinstance(answer, str) else ""))
    return rows


def given_texts(answers: DefaultsTree, asked: list[AnswerRow]) -> list[AnswerRow]:
    """The aliases and the codes that fit a row. Any others stay in the defaults, unseen."""
    rows = []
    for written, meaning in _mapping_at(answers, "aliases").items():
        rows += _rows_of_an_alias(written, meaning)
    values = _mapping_at(answers, "values")
    for column in values:
        for code, meaning in _mapping_at(values, column).items():
            if isinstance(meaning, str):
                detail = Message("desk.draft.code_of_column", name=column)
                question = Question(Topic.TEXT, ("values", column, code), verbatim(code), detail)
                rows.append(AnswerRow(question, meaning))
    return _not_among(rows, asked)[:_MOST_ROWS]


def _rows_of_an_alias(written: str, meaning: object) -> list[AnswerRow]:
    key = ("aliases", written)
    label = verbatim(written)
    if isinstance(meaning, str):
        return [AnswerRow(Question(Topic.TEXT, key, label), meaning)]
    if not isinstance(meaning, dict):
        return []
    if meaning.keys() == {"assembly", "function"}:
        question = Question(Topic.TEXT, key, label, kind="assemblies")
        return [AnswerRow(question, str(meaning["assembly"]), str(meaning["function"]))]
    rows = []
    for name, value in meaning.items():
        field = STRUCTURES.field_called(name)
        if field is not None and isinstance(value, str):
            rows.append(AnswerRow(Question(Topic.TEXT, (*key, name), label, field.label), value))
    return rows


def settled_parts(preview: Preview, asked: list[AnswerRow]) -> list[AnswerRow]:
    """The layers that are read or left out, what was said of the lines, and the ignored sheets."""
    rows = []
    for name, use in preview.plan.layers.items():
        if name not in LAYER_SWITCHES and use != "unread":
            question = Question(Topic.PART, ("layers", name), verbatim(name), choices=USES)
            rows.append(AnswerRow(question, use if use in USES else ""))
    for name, (label, choices) in LAYER_SWITCHES.items():
        answer = node_at(preview.answers, ("layers", name))
        if isinstance(answer, str):
            question = Question(Topic.PART, ("layers", name), label, choices=choices)
            rows.append(AnswerRow(question, use_named(answer) or answer_named(answer) or answer))
    for unread in preview.unread:
        if unread.kind == "sheet" and unread.ignored:
            key = ("columns", f"{unread.name}!")
            choices = {"ignore": USES["ignore"]}
            question = Question(Topic.PART, key, verbatim(unread.name), choices=choices)
            rows.append(AnswerRow(question, "ignore"))
    return _not_among(rows, asked)[:_MOST_ROWS]


def feeder_ticks(questions: Questions, answers: DefaultsTree) -> list[FeederTicks]:
    """The feeders on offer. One that was chosen is there even if the file has no such feeder."""
    choices_by_column: dict[str, dict[str, Text]] = {}
    for question in questions.about(Topic.FEEDER):
        choices_by_column[question.key[-1]] = dict(question.choices)
    ticked_by_column = {}
    for column, chosen in _mapping_at(answers, "only").items():
        feeders = chosen if isinstance(chosen, list) else [chosen]
        ticked_by_column[column] = [feeder for feeder in feeders if isinstance(feeder, str)]
        for feeder in ticked_by_column[column]:
            choices_by_column.setdefault(column, {}).setdefault(feeder, verbatim(feeder))
    ticks = []
    for column, choices in choices_by_column.items():
        ticks.append(FeederTicks(column, choices, ticked_by_column.get(column, [])))
    return ticks


def column_rows(questions: Questions, plan: ReadingPlan) -> ColumnRows:
    """The columns that hold anything, apart by whether they were read."""
    unread = questions.about(Topic.COLUMN)
    others = [column for column in plan.columns if column.status in ("read", "harmless", "ignored")]
    return ColumnRows(unread, others, _ignorable_groups(unread, plan))


def fields_by_scope() -> dict[str, list[TableField]]:
    """The fields that a column may be read as, grouped as the form's list shows them."""
    by_scope: dict[str, list[TableField]] = {}
    for field in STRUCTURES.fields:
        by_scope.setdefault(field.scope, []).append(field)
    return by_scope


def guessed_field(question: Question) -> TableField | None:
    """The field that a column is guessed to give, or None if the guess is to ignore it."""
    return STRUCTURES.field_called(question.guess.partition("@")[0])


def _mapping_at(tree: DefaultsTree, key: str) -> DefaultsTree:
    mapping = child(tree, key)
    return mapping if isinstance(mapping, dict) else {}


def _not_among(rows: list[AnswerRow], asked: list[AnswerRow]) -> list[AnswerRow]:
    keys = {row.question.key for row in asked}
    return [row for row in rows if row.question.key not in keys]


def _ignorable_groups(unread: list[Question], plan: ReadingPlan) -> list[str]:
    read_groups = {column.group for column in plan.columns if column.field}
    counts = Counter(question.column.group for question in unread if question.column)
    groups = []
    for group, columns in counts.items():
        if group and columns > 1 and group not in read_groups:
            groups.append(group)
    return sorted(groups)

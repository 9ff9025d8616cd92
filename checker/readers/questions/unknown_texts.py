"""The questions about names and codes that were not understood, one for each distinct text.

The texts come from the design's doubts and from the names that the catalog refuses. They also come
straight from the cells: where a refusal left no design, and where a column is still to be read, so
that its codes can be settled in the same pass.

A name is settled under `aliases`, and then holds wherever it stands. A short code, such as `2`,
means something in its own column alone, and is settled under `values`.
"""

import dataclasses
import json
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from checker.common.document import child, list_under
from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.common.problems import join_names, quote
from checker.design.doubts import BETWEEN_TEXTS, NOT_GIVEN
from checker.network.doubts import SUBJECT_NAMES
from checker.readers.cell_counts import CountedColumn
from checker.readers.questions.guesses import (
    FIELD_BY_SUBJECT,
    KIND_BY_FIELD,
    is_understood,
    likely_item,
)
from checker.readers.questions.preview import DoubtedText, Preview
from checker.readers.questions.question import Question, Questions, Topic
from checker.readers.questions.settings import choices_of
from checker.readers.selection import spelling
from checker.readers.tables.fields import STRUCTURES, TableField, field_named
from checker.readers.tables.notation import catalog_name

_AT_ONE_POINT = Message("geometry.structures_at_one_point").key
_OF_A_PART = ("equipment", "guy_cable")
_LONGEST_CODE = 4
_MOST_ELEMENTS_NAMED = 3

# Up to this many texts of one field are all asked. More than that are remarks, and no list of
# codes, so only the commonest are worth the asking.
_MOST_ASKED = 200
_COMMONEST_ASKED = 40


@dataclass
class _UnknownText:
    """One text that was not understood as one field, with all the places where it stands."""

    text: str
    field: TableField
    count: int = 0
    column: CountedColumn | None = None
    places: list[DoubtedText] = dataclasses.field(default_factory=list)
    """It is empty for a text that was found among the cells, and not in the design."""
    is_an_alias: bool = True


def text_questions(preview: Preview, column_questions: Sequence[Question]) -> Questions:
    """The questions about unknown texts, field by field, and in each the commonest first."""
    in_design = _texts_in_the_design(preview)
    in_cells = _texts_in_the_cells(preview, column_questions)
    found = [*in_design, *in_cells, *_zeros_among_codes([*in_design, *in_cells])]
    fields_by_text = Counter(spelling(unknown.text) for unknown in found)
    by_field: dict[TableField, list[_UnknownText]] = {}
    for unknown in found:
        if fields_by_text[spelling(unknown.text)] > 1:
            unknown.is_an_alias = False  # One alias could not say what it means in two columns.
        if not _is_answered(unknown, preview):
            by_field.setdefault(unknown.field, []).append(unknown)

    questions = _twin_questions(preview) + _load_questions(preview)
    remarks = _doubts_to_mend_in_the_file(preview)
    for table_field, unknowns in by_field.items():
        unknowns.sort(key=lambda unknown: -unknown.count)
        asked = unknowns if len(unknowns) <= _MOST_ASKED else unknowns[:_COMMONEST_ASKED]
        questions += [_question(unknown, preview) for unknown in asked]
        if len(asked) < len(unknowns):
            remarks.append(_too_many_to_list(table_field, unknowns[len(asked) :]))
    return Questions(tuple(questions), tuple(remarks))


# Finding the texts.


def _texts_in_the_design(preview: Preview) -> list[_UnknownText]:
    found: dict[tuple[str, str], _UnknownText] = {}
    doubts = []
    for doubt in preview.doubted_texts:
        if _can_be_answered(doubt, preview):
            doubts += _one_for_each_name(doubt)
    for place in (*doubts, *_refused_names(preview)):
        key = (place.about, spelling(place.text))
        if key not in found:
            found[key] = _UnknownText(place.text, field_named(FIELD_BY_SUBJECT[place.about]))
        found[key].count += 1
        found[key].places.append(place)
    for column in preview.reading.counted_columns:
        _give_column(column, list(found.values()))
    return list(found.values())


def _one_for_each_name(doubt: DoubtedText) -> list[DoubtedText]:
    """The unknown pieces of equipment of one structure share a doubt."""
    if doubt.about != "equipment":
        return [doubt]
    return [dataclasses.replace(doubt, text=name) for name in doubt.text.split(BETWEEN_TEXTS)]


def _can_be_answered(doubt: DoubtedText, preview: Preview) -> bool:
    """The defaults cannot settle every doubt that a converted design spells out."""
    if doubt.about not in FIELD_BY_SUBJECT or doubt.text == NOT_GIVEN or not preview.plan.tables:
        return False
    if doubt.about in _OF_A_PART:
        for column in preview.reading.counted_columns:
            is_of_these_doubts = column.plan.field == f"structure.doubts.{doubt.about}"
            if is_of_these_doubts and doubt.text in column.counts:
                return False
    return True


def _doubts_to_mend_in_the_file(preview: Preview) -> list[Text]:
    """A remark for each subject. Doubts about wires, spans and guys are asked with their parts."""
    by_subject: dict[str, list[DoubtedText]] = {}
    for doubt in preview.doubted_texts:
        if doubt.about in FIELD_BY_SUBJECT and not _can_be_answered(doubt, preview):
            by_subject.setdefault(doubt.about, []).append(doubt)
    remarks: list[Text] = []
    for about, doubts in by_subject.items():
        names = join_names([doubt.element for doubt in doubts])
        what = SUBJECT_NAMES[about]
        sample = quote(doubts[0].text)
        remarks.append(Message("questions.mend_in_the_file", what=what, names=names, sample=sample))
    return remarks


def _give_column(column: CountedColumn, unknowns: list[_UnknownText]) -> None:
    """Tells each text of a column where it stands. If any is a code, all go under `values`."""
    last_key = (column.plan.field or "").partition(".")[2]
    own = []
    for unknown in unknowns:
        if unknown.field.path == (last_key,) and unknown.text in column.counts:
            own.append(unknown)
    has_codes = any(_is_a_code(unknown.text) for unknown in own)
    for unknown in own:
        if unknown.column is None:
            unknown.column = column
            unknown.is_an_alias = not has_codes


def _is_a_code(text: str) -> bool:
    return len(text) <= _LONGEST_CODE or not any(map(str.isalpha, text))


def _refused_names(preview: Preview) -> list[DoubtedText]:
    """The names that refuse a design: ambiguous ones, and any unknown one in YAML or JSON."""
    if not preview.problems:
        return []
    is_refused: dict[tuple[str, str], bool] = {}
    written_by_user = set(_words_in(preview.answers))
    refused = []
    for name in _item_names(preview.tree):
        key = (name.about, name.text)
        if key not in is_refused:
            kind = KIND_BY_FIELD[FIELD_BY_SUBJECT[name.about]]
            is_unknown = catalog_name(kind, name.text, preview.catalog) is None
            # A slip in the defaults is to be mended there, and needs no alias.
            is_refused[key] = is_unknown and name.text not in written_by_user
        if is_refused[key]:
            refused.append(name)
    return refused


def _item_names(tree: Any) -> Iterator[DoubtedText]:
    """Every name of a catalog item that an alias could replace."""
    for structure in list_under(tree, "structures"):
        name = child(structure, "id")
        if child(structure, "material") is None:  # With one, the name alone need not be known.
            yield from _named("pole", child(structure, "pole"), name)
        for guy in list_under(structure, "guys"):
            yield from _named("guy_cable", child(guy, "cable"), name)
        for equipment in list_under(structure, "equipment"):
            yield from _named("equipment", child(equipment, "item"), name)
    for route in list_under(tree, "routes"):
        for key in ("conductor", "assembly"):
            yield from _named(key, child(route, key), child(route, "id"), is_of_a_route=True)
        for stop in list_under(route, "stops"):
            yield from _named("assembly", child(stop, "assembly"), child(stop, "structure"))


def _named(
    about: str, written: Any, element: Any, *, is_of_a_route: bool = False
) -> Iterator[DoubtedText]:
    if isinstance(written, str) and written.strip():
        yield DoubtedText(about, written, str(element), is_of_a_route)


def _words_in(tree: Any) -> Iterator[str]:
    if isinstance(tree, dict):
        for value in tree.values():
            yield from _words_in(value)
    elif isinstance(tree, str):
        yield tree


def _texts_in_the_cells(
    preview: Preview, column_questions: Sequence[Question]
) -> list[_UnknownText]:
    guess_by_column = {question.column: question.guess for question in column_questions}
    found = []
    for column in preview.reading.counted_columns:
        table_field = _field_to_try(column, guess_by_column.get(column.plan, ""), preview)
        if table_field is None:
            continue
        texts = [
            each for each in column.counts if not is_understood(each, table_field, preview.catalog)
        ]
        is_an_alias = table_field.name in KIND_BY_FIELD and not any(map(_is_a_code, texts))
        for text in texts:
            count = column.counts[text]
            found.append(_UnknownText(text, table_field, count, column, is_an_alias=is_an_alias))
    return found


def _field_to_try(column: CountedColumn, guess: str, preview: Preview) -> TableField | None:
    """The field as which a column's cells are tried, if the design cannot tell how they fared."""
    if column.plan.field is None:
        return STRUCTURES.field_called(guess.partition("@")[0])
    is_in_the_design = preview.tree is not None and column.plan.field in KIND_BY_FIELD
    if is_in_the_design or not preview.problems:
        return None
    return field_named(column.plan.field)


def _zeros_among_codes(unknowns: list[_UnknownText]) -> list[_UnknownText]:
    """A 0 is read as an empty cell. Among codes such as 2 and 4, it may well be one of them."""
    zeros = {}
    for unknown in unknowns:
        column = unknown.column
        if column and column.counts["0"] and unknown.text.isdigit() and unknown.field.zero_is_none:
            zero = _UnknownText("0", unknown.field, column.counts["0"], column, is_an_alias=False)
            zeros[column.plan] = zero
    return list(zeros.values())


def _is_answered(unknown: _UnknownText, preview: Preview) -> bool:
    """A cell keeps its text whatever the defaults say, whereas the design has taken them in."""
    if unknown.places or unknown.column is None:
        return False
    answers = [child(preview.answers, "aliases")]
    values = child(preview.answers, "values")
    names = (spelling(unknown.column.plan.key), spelling(unknown.column.plan.header))
    if isinstance(values, dict):
        answers += [codes for name, codes in values.items() if spelling(name) in names]
    for codes in answers:
        if isinstance(codes, dict):
            answered = {spelling(code) for code, meaning in codes.items() if meaning}
            if spelling(unknown.text) in answered:
                return True
    return False


# Wording the questions.


def _question(unknown: _UnknownText, preview: Preview) -> Question:
    key: tuple[str, ...] = ("aliases", unknown.text)
    if unknown.column is not None and not unknown.is_an_alias:
        key = ("values", unknown.column.plan.key, unknown.text)
    kind = KIND_BY_FIELD.get(unknown.field.name)
    return Question(
        Topic.TEXT,
        key,
        verbatim(unknown.text),
        _where_it_stands(unknown),
        is_needed=True,
        guess=likely_item(kind, unknown.text, preview.catalog) if kind else "",
        choices=choices_of(unknown.field.name),
        kind=kind,
    )


def _where_it_stands(unknown: _UnknownText) -> Text:
    if not unknown.places:
        assert unknown.column is not None
        header = quote(unknown.column.plan.header)
        return Message("questions.text_in_cells", n=unknown.count, column=header)
    first = unknown.places[0]
    elements = list(dict.fromkeys(place.element for place in unknown.places))
    named = ", ".join(elements[:_MOST_ELEMENTS_NAMED])
    if len(elements) > _MOST_ELEMENTS_NAMED:
        named += "…"
    what = SUBJECT_NAMES[first.about]
    if first.is_of_a_route:
        return Message("questions.text_on_routes", what=what, n=len(elements), names=named)
    return Message("questions.text_on_structures", what=what, n=len(elements), names=named)


def _twin_questions(preview: Preview) -> list[Question]:
    """Two structures on one spot may be one, under two names."""
    questions = []
    for remark in (*preview.reading.unmerged_problems, *preview.reading.notes):
        if remark.code != _AT_ONE_POINT:
            continue
        twin, own = (json.loads(str(remark.cause.values[slot])) for slot in ("twin", "own"))
        detail = Message("questions.twin", other=quote(own))
        is_needed = remark.severity == "error"
        questions.append(
            Question(Topic.TEXT, ("aliases", twin), verbatim(twin), detail, is_needed, own)
        )
    return questions[:_MOST_ASKED]


def _load_questions(preview: Preview) -> list[Question]:
    """A map may tell of wires or equipment. Only its author knows whether they are all drawn."""
    questions = []
    for text, names in preview.told_loads.items():
        detail = Message("questions.told_of_load", names=names)
        questions.append(Question(Topic.TEXT, ("aliases", text), verbatim(text), detail, True))
    return questions[:_MOST_ASKED]


def _too_many_to_list(table_field: TableField, left_out: list[_UnknownText]) -> Text:
    return Message(
        "questions.too_many_texts",
        n=len(left_out),
        field=table_field.label,
        places=sum(unknown.count for unknown in left_out),
        sample=quote(left_out[0].text),
    )

"""The questions about whole parts of a file: columns, sheets, layers, and which feeder to take.

The readers have already judged these parts, and worded a remedy for each. A question offers no
remedy that they would not, except to read a column of codes, each of which is then asked about.
"""

import json
from collections.abc import Iterator
from typing import cast

from checker.common.language import Text, verbatim
from checker.common.message_parts import messages_in, without_joined_parts
from checker.common.messages import Message
from checker.common.problems import join_names, quote
from checker.common.unread import Unread
from checker.design.doubts import ON_NO_ROUTE, is_of_lines_left_out
from checker.network.doubts import SUBJECT_NAMES
from checker.readers.cell_counts import CountedColumn
from checker.readers.maps.layers import LOOSE_POINTS, USES
from checker.readers.maps.settings import INFERRED_SPANS, NEAR_MISSES, SNAP
from checker.readers.questions.guesses import (
    FIELD_BY_SUBJECT,
    KIND_BY_FIELD,
    is_understood,
    pattern_named,
)
from checker.readers.questions.preview import Preview
from checker.readers.questions.question import Question, Questions, Topic
from checker.readers.tables.fields import STRUCTURES, TableField, field_named
from checker.readers.tables.notation import looks_like, phrase
from checker.readers.tables.vocabulary import fields_meant

_OFFER_MAPPING = Message("columns.offer_mapping").key
_OFFER_OTHER_COLUMN = Message("columns.offer_other_column").key
_OFFER_IGNORING = Message("columns.offer_ignoring").key
_STRAY_ROWS = Message("routes.strays").key
_COLUMN_NOT_READ = Message("columns.column_not_read").key

_IGNORE: dict[str, Text] = {"ignore": USES["ignore"]}
_MOST_SAMPLES = 3
_MOST_CODES = 60
_MOST_FEEDERS = 200
_MOST_WIRE_TEXTS = 200

# By the subject of a doubt, what a code for it may stand for.
_MEANING_OF_A_CODE = {
    "foundation": "{foundation: {depth_m: 2, side_m: 1}}",
    "soil": "{soil: medium}",
    "guys": "{count: 1}",
    "function": "{function: anchor}",
    "stringing": "{stringing: {daily_percent: 8}}",
}

# The keys of `layers` that name no layer, each with its label and its one answer, if it has one.
LAYER_SWITCHES: dict[str, tuple[Text, dict[str, Text]]] = {
    SNAP: (Message("questions.snap_label"), {}),
    LOOSE_POINTS: (Message("questions.loose_points_label"), _IGNORE),
    NEAR_MISSES: (
        Message("questions.near_misses_label"),
        {"separate": Message("questions.separate")},
    ),
    INFERRED_SPANS: (
        Message("questions.inferred_spans_label"),
        {"confirm": Message("questions.confirm")},
    ),
}


# Columns.


def column_questions(preview: Preview) -> list[Question]:
    """A question for each filled column that was not read. Those that stop a pass come first."""
    unread_by_key = {}
    for unread in preview.unread:
        unread_by_key[_key_offered_for_ignoring(unread)] = unread
    taken = {column.field for column in preview.plan.columns if not column.circuit}
    questions = []
    for column in preview.reading.counted_columns:
        if column.plan.status not in ("blocking", "unread"):
            continue
        its_unread = unread_by_key.get(column.plan.key)
        guess = _likely_field(column, its_unread, taken, preview) or "ignore"
        field = STRUCTURES.field_called(guess)
        if field is not None:
            taken.add(field.name)
        questions.append(
            Question(
                Topic.COLUMN,
                ("columns", column.plan.key),
                verbatim(column.plan.header or column.plan.column),
                _what_a_column_holds(column, its_unread),
                is_needed=column.plan.status == "blocking",
                guess=guess,
                column=column.plan,
                waits_for_codes=field is not None and _would_be_refused(column, field, preview),
            )
        )
    return sorted(questions, key=lambda question: not question.is_needed)


def code_questions(preview: Preview, columns: list[Question]) -> list[Question]:
    """What each code stands for, in a column that no one field could read, as a foundation's."""
    questions = []
    for question in columns:
        if question.column is None or not question.is_needed or question.guess != "ignore":
            continue
        subjects = preview.subjects_of_unread_cells.get(question.column, {})
        codes = [text for text in subjects if not looks_like("figure|degrees", text)]
        for code in codes[:_MOST_CODES]:
            if subjects[code] in _MEANING_OF_A_CODE:
                what = SUBJECT_NAMES[subjects[code]]
                example = _MEANING_OF_A_CODE[subjects[code]]
                detail = Message("questions.code_of_a_part", what=what, example=example)
                key = ("values", question.column.key, code)
                questions.append(Question(Topic.CODE, key, verbatim(code), detail))
    return questions


def _would_be_refused(column: CountedColumn, field: TableField, preview: Preview) -> bool:
    """An unknown name is only a doubt, whereas any other code that is not explained is a fault."""
    return field.name not in KIND_BY_FIELD and _has_codes(column, field, preview)


def _has_codes(column: CountedColumn, field: TableField, preview: Preview) -> bool:
    return not all(is_understood(text, field, preview.catalog) for text in column.counts)


def _what_a_column_holds(column: CountedColumn, unread: Unread | None) -> Text:
    commonest = [quote(text) for text, _ in column.counts.most_common(_MOST_SAMPLES)]
    words = Message("questions.column_holds", n=column.counts.total(), samples=", ".join(commonest))
    if unread is not None and unread.words.key == _COLUMN_NOT_READ:
        words += Message("questions.column_seems_to_give", what=unread.words.values["what"])
    return words


def _likely_field(
    column: CountedColumn, unread: Unread | None, taken: set[str | None], preview: Preview
) -> str | None:
    """The field that a column could be read as. `taken` are those that other columns give."""
    if not preview.plan.tables:
        return _field_of_an_unrecognised_column(column, taken)
    offered = _slot_of(unread, _OFFER_MAPPING, "field")
    if offered is not None:
        return str(offered)
    if len(column.counts) > _MOST_CODES:
        return None
    for field in _fields_of_codes(column, unread):
        if field.name not in taken and _has_codes(column, field, preview):
            return _short_name(field)
    doubted = set(preview.subjects_of_unread_cells.get(column.plan, {}).values())
    if "wires" in doubted:
        return None  # Read as the line's own, they would be lost.
    for about, name in FIELD_BY_SUBJECT.items():
        if about in doubted and name not in taken and column.plan.status == "blocking":
            return _short_name(field_named(name))
    return None


def _short_name(field: TableField) -> str:
    """A field's name without its scope, where that names no other."""
    short = ".".join(field.path)
    return short if STRUCTURES.field_called(short) is field else field.name


def _fields_of_codes(column: CountedColumn, unread: Unread | None) -> list[TableField]:
    """The fields that a column seems to give, though it could not be read as it stands."""
    if column.plan.circuit:
        return []
    label = _slot_of(unread, _OFFER_OTHER_COLUMN, "label")
    fields = [field for field in STRUCTURES.fields if field.label == label]
    by_header = fields_meant(column.plan.header) & KIND_BY_FIELD.keys()
    return fields + [field_named(name) for name in sorted(by_header)]


def _field_of_an_unrecognised_column(column: CountedColumn, taken: set[str | None]) -> str | None:
    """In a table whose headers are unknown, the first column with no repeats may name its rows."""
    candidates = sorted(fields_meant(column.plan.header, surely=True))
    if all(looks_like("sure_pole", text) for text in column.counts):
        candidates.append("structure.pole")
    elif all(looks_like("names_conductor", text) for text in column.counts):
        candidates.append("route.conductor")
    elif column.counts.total() == len(column.counts):
        candidates.append("structure.id")
    for name in candidates:
        if name not in taken:
            return name
    return None


def _slot_of(unread: Unread | None, message_key: str, slot: str) -> object:
    """The value in a slot of one of the remedies that the reader offers, or None."""
    if unread is not None:
        for message in messages_in(unread.words):
            if message.key == message_key:
                return message.values[slot]
    return None


def _key_offered_for_ignoring(unread: Unread) -> str | None:
    """The key of `columns` that leaves out a column, a sheet or a title."""
    written = _slot_of(unread, _OFFER_IGNORING, "key")
    if not isinstance(written, str):
        return None
    return str(json.loads(written)) if written.startswith('"') else written


# Feeders.


def feeder_questions(preview: Preview) -> list[Question]:
    """For each column that tells feeders apart, which of them to check. None need be chosen."""
    questions = []
    for column in preview.reading.counted_columns:
        if not _names_feeders(column):
            continue
        header = column.plan.header
        choices: dict[str, Text] = {}
        for feeder, count in sorted(column.counts.items()):
            choices[feeder] = Message("questions.feeder_choice", name=feeder, n=count)
        detail = Message("questions.feeders", name=quote(header), n=len(choices))
        questions.append(
            Question(
                Topic.FEEDER,
                ("only", header),
                verbatim(header),
                detail,
                guess=min(choices),
                choices=choices,
            )
        )
    return questions


def _names_feeders(column: CountedColumn) -> bool:
    if column.plan.field not in (None, "route.id") or column.plan.group:
        return False
    if not 1 < len(column.counts) <= _MOST_FEEDERS:
        return False
    if all(looks_like("one_circuit|many_circuits", text) for text in column.counts):
        return False
    return any(map(pattern_named("feeder_header").fullmatch, phrase(column.plan.header).split()))


# Sheets, titles and layers.


def part_questions(preview: Preview) -> Questions:
    """The questions about all else that was not read, and about how a map's lines run."""
    whole_columns = {
        column.key for column in preview.plan.columns if column.status in ("blocking", "unread")
    }
    questions = [*_drawing_questions(preview), *_wire_questions(preview)]
    remarks = _other_wires(preview)
    for unread in preview.unread:
        is_asked = _is_of_loose_points(unread) or _key_offered_for_ignoring(unread) in whole_columns
        if is_asked or unread.ignored:
            continue
        about_it = _questions_about(unread)
        questions += about_it
        if not about_it:
            remarks.append(unread.words)
    return Questions(tuple(questions), tuple(remarks))


def _questions_about(unread: Unread) -> list[Question]:
    detail = _without_remedy(unread)
    key = _key_offered_for_ignoring(unread)
    if key is not None:
        label = verbatim(unread.name)
        path = ("columns", key)
        return [Question(Topic.PART, path, label, detail, unread.may_bear, "ignore", _IGNORE)]
    return [
        _layer_question(name, guess, detail, unread.may_bear)
        for name, guess in unread.suggested[:1]
    ]


def _without_remedy(unread: Unread) -> Text:
    """The reader's words on a part, less the advice that follows, which the question replaces."""
    own = without_joined_parts(unread.words)
    words = Text(own.es.removesuffix(". "), own.en.removesuffix(". "))
    if unread.sample:
        return words + Message("questions.for_example", sample=quote(unread.sample))
    return words


def _layer_question(name: str, guess: str, detail: Text, is_needed: bool) -> Question:
    label, choices = LAYER_SWITCHES.get(name, (verbatim(name), dict(USES)))
    return Question(Topic.PART, ("layers", name), label, detail, is_needed, guess, choices)


def _drawing_questions(preview: Preview) -> Iterator[Question]:
    """Doubts about which structures the wires join are settled for the whole map at once."""
    if preview.near_misses is not None:
        found = preview.near_misses.values
        detail = Message("questions.snap", names=found["names"])
        yield _layer_question(SNAP, str(found["m"]), detail, is_needed=True)
        detail = Message("questions.near_misses")
        yield _layer_question(NEAR_MISSES, "separate", detail, is_needed=False)
    loose = [unread for unread in preview.unread if _is_of_loose_points(unread)]
    if loose and not loose[0].ignored:
        count = sum(cast(int, unread.words.values.get("count", 1)) for unread in loose)
        names = join_names([unread.name for unread in loose])
        detail = Message("questions.loose_points", n=count, names=names)
        yield _layer_question(LOOSE_POINTS, "ignore", detail, is_needed=True)
    yield from _stray_row_questions(preview)
    inferred = [doubt.element for doubt in preview.doubts if doubt.about == "spans"]
    if inferred:
        detail = Message("questions.inferred_spans", n=len(inferred), routes=join_names(inferred))
        yield _layer_question(INFERRED_SPANS, "confirm", detail, is_needed=True)


def _stray_row_questions(preview: Preview) -> Iterator[Question]:
    """The rows of a table that no span reaches are left out as a map's stray points are."""
    if not any(note.code == _STRAY_ROWS for note in preview.reading.notes):
        return
    names = [doubt.element for doubt in preview.doubts if doubt.text == ON_NO_ROUTE]
    if names:
        detail = Message("questions.loose_points", n=len(names), names=join_names(names))
        yield _layer_question(LOOSE_POINTS, "ignore", detail, is_needed=True)


def _is_of_loose_points(unread: Unread) -> bool:
    return (LOOSE_POINTS, "ignore") in unread.suggested


def boundary_questions(preview: Preview) -> list[Question]:
    """Whether to leave unreviewed the poles that the chosen feeder shares with the others.

    It is also offered before a feeder is chosen, so that both can be answered in one pass.
    """
    poles = []
    for doubt in preview.doubts:
        if doubt.about == "wires" and is_of_lines_left_out(doubt.text):
            poles.append(doubt.element)
    may_choose_a_feeder = not preview.answers.get("only") and bool(feeder_questions(preview))
    if not (poles or may_choose_a_feeder or preview.answers.get("boundary_poles")):
        return []
    detail = Message("questions.possible_boundary_poles")
    if poles:
        detail = Message("questions.boundary_poles", names=join_names(poles))
    question = Question(
        Topic.BOUNDARY,
        ("boundary_poles",),
        Message("questions.boundary_poles_label"),
        detail,
        is_needed=bool(poles),
        guess="unreviewed",
        choices={"unreviewed": Message("questions.unreviewed")},
    )
    return [question]


def _wire_questions(preview: Preview) -> list[Question]:
    """A remark about other wires can be ignored by itself, without the rest of its column."""
    poles_by_text: dict[str, list[str]] = {text: [] for text in preview.reading.wires_in_passing}
    for doubt in preview.doubted_texts:
        if doubt.about == "wires" and doubt.text in poles_by_text:
            poles_by_text[doubt.text].append(doubt.element)
    questions = []
    for text, poles in poles_by_text.items():
        if poles:
            detail = Message("questions.other_wires", names=join_names(poles))
            key = ("columns", text)
            questions.append(
                Question(Topic.PART, key, verbatim(text), detail, True, "ignore", _IGNORE)
            )
    return questions[:_MOST_WIRE_TEXTS]


def _other_wires(preview: Preview) -> list[Text]:
    """Wires that pull on a pole and were not read, and that no key of the defaults settles."""
    asked = {question.key[-1] for question in _wire_questions(preview)}
    if any(_stray_row_questions(preview)):
        asked.add(ON_NO_ROUTE)
    doubts = [doubt for doubt in preview.doubted_texts if doubt.about == "wires"]
    doubts = [one for one in doubts if not (one.text in asked or is_of_lines_left_out(one.text))]
    # Those of a layer that was not read are settled along with their layer.
    doubts = [doubt for doubt in doubts if doubt.text not in preview.plan.layers]
    if not doubts:
        return []
    texts = join_names([quote(text) for text in dict.fromkeys(doubt.text for doubt in doubts)])
    elements = join_names([doubt.element for doubt in doubts])
    return [Message("doubts.wires_not_read", texts=texts, elements=elements)]

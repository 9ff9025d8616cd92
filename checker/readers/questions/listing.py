"""Gathers the one list of questions about a file."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from checker.common.document import child
from checker.packs.pack import Pack
from checker.readers.questions import unread_parts
from checker.readers.questions.assumed_parts import assembly_questions
from checker.readers.questions.preview import Preview
from checker.readers.questions.question import LONGEST_KEY, Question, Questions
from checker.readers.questions.settings import setting_questions
from checker.readers.questions.unknown_texts import text_questions
from checker.readers.selection import spelling
from checker.readers.unknown_spans import unknown_spans_of

_MOST_SPANS_NAMED = 12


def questions_about(
    preview: Preview, packs: Sequence[Pack], other_packs: Sequence[Pack] = ()
) -> Questions:
    """Every question about a file that is to be checked under `packs`.

    The settings are all listed, and those that the file lacks are marked as needed. `other_packs`
    add the optional fields of their sites. The reading must have counted its cells.
    """
    columns = unread_parts.column_questions(preview)
    parts = unread_parts.part_questions(preview)
    texts = text_questions(preview, columns)
    found = [
        *setting_questions(preview, packs, other_packs),
        *unread_parts.feeder_questions(preview),
        *unread_parts.boundary_questions(preview),
        *columns,
        *parts.asked,
        *texts.asked,
        *unread_parts.code_questions(preview, columns),
        *assembly_questions(preview),
    ]
    by_key: dict[tuple[str, ...], Question] = {}
    remarks = [*parts.remarks, *texts.remarks]
    remarks += [span.cause for span in unknown_spans_of(preview.reading)[:_MOST_SPANS_NAMED]]
    for question in found:
        key = _as_the_user_spells_it(question.key, preview.answers)
        if all(0 < len(name) <= LONGEST_KEY for name in key):
            by_key.setdefault(key, replace(question, key=key))
        elif question.detail:
            remarks.append(question.detail)
    return Questions(tuple(by_key.values()), tuple(remarks))


def _as_the_user_spells_it(key: tuple[str, ...], answers: Any) -> tuple[str, ...]:
    """The key with the case and accents that the defaults already use, so as not to repeat it."""
    spelled = []
    for name in key:
        given = answers if isinstance(answers, dict) else {}
        alike = [other for other in given if spelling(other) == spelling(name)]
        spelled.append(alike[0] if alike and name not in given else name)
        answers = child(given, spelled[-1])
    return tuple(spelled)

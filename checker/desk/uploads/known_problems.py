"""Rewords the reader's problems for the draft's page. Each piece of advice is known by its code.

The reader words its problems for the command line, where they are mended in a defaults file. On
the draft's page, a form takes the place of that file.
"""

from collections.abc import Iterable
from copy import copy
from dataclasses import replace

from checker.common.language import Language, Text
from checker.common.message_parts import rewritten
from checker.common.messages import Message
from checker.common.problems import Problem

# Each key is taken from a Message, so that the catalog's test finds one that no longer exists.

_ADVICE_TO_WRITE_AN_ALIAS = Message("catalog.remedy_define_or_alias").key
_ADVICE_TO_WRITE_A_DEFAULT = Message("spreadsheet.or_give_a_default").key

# The warnings that a row of the form says again, beside the box that settles them.
_ASKED_ON_THE_FORM = frozenset(
    {
        Message("catalog.unknown_item").key,
        Message("catalog.unknown_pole_class").key,
        Message("map.near_misses").key,
        Message("map.spans_inferred").key,
    }
)
_MOST_WARNINGS = 5

_DEFAULTS_FLAG = "--defaults"


def warnings_to_show(notes: Iterable[Problem]) -> list[Problem]:
    """The warnings that stand at the top of the page. The others stay among its notes."""
    warnings = [note for note in notes if note.severity == "warning"]
    unasked = [warning for warning in warnings if warning.code not in _ASKED_ON_THE_FORM]
    return [worded_for_the_page(warning) for warning in unasked[:_MOST_WARNINGS]]


def naming_the_page(words: Text) -> Text:
    """Any words of the reader's, with the page in the place of the command line's flag."""
    return Text(_name_the_page(words.es, "es"), _name_the_page(words.en, "en"))


def worded_for_the_page(problem: Problem) -> Problem:
    """The same problem, with advice that points to the page and not to the command line."""
    cause = rewritten(_with_page_advice(problem.cause), _name_the_page)
    return replace(problem, cause=cause)


def _with_page_advice(message: Message) -> Message:
    advice: list[Text] = []
    for part in message.after:
        if not isinstance(part, Message):
            advice.append(part)
        elif part.key == _ADVICE_TO_WRITE_AN_ALIAS:
            continue  # The page has a table of aliases, with a row for this name.
        elif part.key == _ADVICE_TO_WRITE_A_DEFAULT:
            advice.append(Message("desk.draft.or_give_for_all", example=part.values["setting"]))
        else:
            advice.append(_with_page_advice(part))
    changed = copy(message)
    changed.after = tuple(advice)
    return changed


def _name_the_page(words: str, language: Language) -> str:
    return words.replace(_DEFAULTS_FLAG, Message("desk.draft.this_page")(language))

"""The reader's problems that the draft's page treats specially. Each is known by its code.

The reader words its problems for the command line, where they are mended in a defaults file. On
the draft's page, a form takes the place of that file.
"""

from collections.abc import Iterable
from copy import copy
from dataclasses import replace

from checker.common.language import Language, Text
from checker.common.message_parts import messages_in, rewritten
from checker.common.messages import Message
from checker.common.problems import Problem

# Each key is taken from a Message, so that the catalog's test finds one that no longer exists.

# The problems that a key of the defaults would settle, and that key.
_SETTLED_BY = {
    Message("spreadsheet.or_declare_decimal").key: "decimal",
    Message("coordinates.look_like_degrees").key: "crs",
    Message("coordinates.mixed_systems").key: "crs",
    Message("coordinates.ambiguous_axis").key: "x_axis",
    Message("geometry.profile_as_plan").key: "x_axis",
}

_ADVICE_TO_WRITE_AN_ALIAS = Message("catalog.remedy_define_or_alias").key
_ADVICE_TO_WRITE_A_DEFAULT = Message("spreadsheet.or_give_a_default").key

_DEFAULTS_FLAG = "--defaults"


def would_settle(defaults_key: str, problems: Iterable[Problem]) -> bool:
    """Whether one of the problems asks for this key of the defaults, such as `crs`."""
    for problem in problems:
        for message in messages_in(problem.cause):
            if _SETTLED_BY.get(message.key) == defaults_key:
                return True
    return False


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

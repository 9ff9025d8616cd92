"""Prints the questions about a file as a defaults file, for the user to fill in.

`apoyo template --for` saves the whole of it. `apoyo check` prints the part about the site when it
is given a table that has none.

As it is written, the file says no more than the user has already said. A setting that is lacking
is left blank. Every other answer is commented out, as in `#Lote: ignore`, with no space after the
`#`, so that deleting that one character leaves it in line with its neighbours.
"""

import re
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePath
from typing import Any

from checker.common.document import child, node_at
from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.problems import Place, Problem, printable
from checker.packs.pack import Pack
from checker.readers.questions.listing import questions_about
from checker.readers.questions.preview import DefaultsTree, Preview
from checker.readers.questions.question import Question, Topic
from checker.readers.questions.settings import setting_questions

_SETTINGS = (Topic.SITE, Topic.ROUTE, Topic.GUYS, Topic.NUMBERS, Topic.OTHER_PACKS)

# What stands above each section that has questions.
_ADVICE_BY_SECTION = {
    "guy": Message("questions.advice_guy"),
    "only": Message("questions.advice_only"),
    "layers": Message("questions.advice_layers"),
    "columns": Message("questions.advice_columns"),
    "values": Message("questions.advice_values"),
    "aliases": Message("questions.advice_aliases"),
}
_LAST_SECTIONS = ("only", "boundary_poles", "layers", "columns", "values", "aliases")

_LINE_WIDTH = 118
_COMMENT_COLUMN = 22
_MOST_REFUSALS = 30
_MOST_CHOICES_BESIDE = 4
_MOST_CHOICES_LISTED = 200
_PLAIN_SCALAR = re.compile(r"[^\W\d](?:[\w./@-]| (?! |$))*|\d[\w.]*")
_READ_AS_NO_TEXT = ("null", "true", "false", "yes", "no", "on", "off")


@dataclass
class _Entry:
    """One key of the file: an answer that was given, a question, or a mapping of more entries."""

    answer: Any = None
    question: Question | None = None
    entries: dict[str, "_Entry"] = field(default_factory=dict)

    def at(self, path: Iterable[str]) -> "_Entry":
        """The entry under a path of keys, which is made if it is not there."""
        entry = self
        for key in path:
            entry = entry.entries.setdefault(key, _Entry())
        return entry

    @property
    def has_questions(self) -> bool:
        return bool(self.question) or any(each.has_questions for each in self.entries.values())


def defaults_template(preview: Preview, packs: Sequence[Pack], language: Language) -> str:
    """The defaults file for a design: the answers given so far, and all that is still open."""
    questions = questions_about(preview, packs)
    to_print = [question for question in questions.asked if _is_open(question, preview.answers)]
    lines = _comment(
        Message("questions.template_title", file=PurePath(preview.reading.source.name).name),
        language,
    )
    if to_print:
        lines += _comment(Message("questions.template_help"), language)
    elif not (preview.problems or questions.remarks):
        lines += _comment(Message("questions.nothing_to_ask"), language)
    lines += _refusal_lines(preview.problems, language)
    for remark in questions.remarks:
        lines += ["", *_comment(remark, language)]

    root = _entries_of(preview.answers, to_print)
    settings = [key for key in root.entries if key not in ("site", *_LAST_SECTIONS)]
    for key in ("site", *settings, *_LAST_SECTIONS):
        if key not in root.entries:
            continue
        lines.append("")
        if key in _ADVICE_BY_SECTION and root.entries[key].has_questions:
            lines += _comment(_ADVICE_BY_SECTION[key], language)
        lines += _entry_lines(key, root.entries[key], "", language)
    return "".join(f"{line}\n" for line in lines)


def _is_open(question: Question, answers: DefaultsTree) -> bool:
    """A setting is printed if it is needed or offered. Any other question is, until answered."""
    if question.is_needed:
        return True
    is_shown = question.is_offered or question.topic not in _SETTINGS
    return is_shown and node_at(answers, question.key) is None


def missing_site_problems(preview: Preview, packs: Sequence[Pack]) -> list[Problem]:
    """The refusal of a table that has no site, followed by the lines of the file to fill in.

    It is empty for a design that has a site, or that did not come from a table.
    """
    if not preview.plan.tables or child(preview.tree, "site"):
        return []
    needed = [question for question in setting_questions(preview, packs) if question.is_needed]
    root = _entries_of({}, needed)
    problems = [Problem(Place(preview.reading.source.name), Message("defaults.no_site"))]
    for key, entry in root.entries.items():
        in_spanish = _entry_lines(key, entry, "", "es")
        in_english = _entry_lines(key, entry, "", "en")
        for line in map(Text, in_spanish, in_english):
            problems.append(Problem(Place(), Message("defaults.template_line", line=line)))
    return problems


def _refusal_lines(problems: Sequence[Problem], language: Language) -> list[str]:
    if not problems:
        return []
    lines = ["", *_comment(Message("questions.refused"), language)]
    for problem in problems[:_MOST_REFUSALS]:
        lines += _wrapped(problem.describe(language), "# - ", "#   ")
    if len(problems) > _MOST_REFUSALS:
        lines += _comment(
            Message("questions.more_refusals", n=len(problems) - _MOST_REFUSALS), language
        )
    return lines


def _entries_of(answers: DefaultsTree, questions: Iterable[Question]) -> _Entry:
    root = _Entry()
    for question in questions:
        root.at(question.key).question = question
    _add_answers(root, answers, ())
    return root


def _add_answers(root: _Entry, answers: DefaultsTree, path: tuple[str, ...]) -> None:
    """An answer takes the place of its question. A blank is no answer, except for a column."""
    for key, answer in answers.items():
        if answer is None and path == ("columns",):
            root.at((*path, key)).answer = "ignore"
        elif isinstance(answer, dict) and not _is_kept_whole((*path, key), answer):
            _add_answers(root, answer, (*path, key))
        elif answer is not None:
            root.at((*path, key)).answer = answer


def _is_kept_whole(path: tuple[str, ...], answer: DefaultsTree) -> bool:
    """Within an item of the catalog or an alias, even a blank may say something."""
    if len(path) == 1:
        return False
    if path[0] == "aliases":
        return None in answer.values() and any(answer.values())
    return path[0] == "catalog" and len(path) > 2


def _entry_lines(key: str, entry: _Entry, indent: str, language: Language) -> list[str]:
    if entry.answer is not None:
        given = f"{indent}{_key(key)}: {_inline(entry.answer)}"
        return [*_why_still_open(entry.question, indent, language), given]
    if entry.question is not None and not entry.entries:
        return _question_lines(entry.question, indent, language)
    lines = [f"{indent}{_key(key)}:"]
    for inner_key, inner in entry.entries.items():
        lines += _entry_lines(inner_key, inner, indent + "  ", language)
    return lines


def _why_still_open(question: Question | None, indent: str, language: Language) -> list[str]:
    """A comment on an answer that did not settle its question, such as too short a snap."""
    if question is None or question.detail is None or question.topic in _SETTINGS:
        return []
    words = Message("questions.still_open", detail=question.detail)
    if question.guess:
        words += Message("questions.still_open_guess", guess=question.guess)
    return _wrapped(printable(words(language)), f"{indent}# ", f"{indent}# ")


def _question_lines(question: Question, indent: str, language: Language) -> list[str]:
    """The line to fill in or to uncomment. A long explanation stands above it, not beside it."""
    if question.waits_for_codes:
        question = _with_a_guess_that_works_alone(question)
    line = f"{_key(question.key[-1])}:"
    if question.guess:
        guess = [question.guess] if question.topic is Topic.FEEDER else question.guess
        line += f" {_inline(guess)}"
    is_a_blank_to_fill = question.topic in _SETTINGS and question.is_needed
    if question.guess or not is_a_blank_to_fill:
        line = f"#{line}"
    line = f"{indent}{line}"
    meaning = printable((question.detail or question.label)(language))
    choices = printable(_choices(question, language))
    if len(question.choices) > _MOST_CHOICES_BESIDE and question.topic in _SETTINGS:
        return [_with_comment(line, f"{meaning}:"), f"{indent}  # {choices}"]
    explanation = f"{meaning}: {choices}" if choices else meaning
    beside = _with_comment(line, explanation)
    if len(beside) <= _LINE_WIDTH or question.topic in _SETTINGS:
        return [beside]
    return [*_wrapped(explanation, f"{indent}# ", f"{indent}# "), line]


def _with_a_guess_that_works_alone(question: Question) -> Question:
    """Any one line must work when it is uncommented, so the field is offered in its comment."""
    how_to_read_it = Message("questions.read_with_its_codes", field=question.guess)
    return replace(
        question, guess="ignore", detail=(question.detail or question.label) + how_to_read_it
    )


def _with_comment(line: str, comment: str) -> str:
    return f"{line:<{_COMMENT_COLUMN - 1}}  # {comment}"


def _choices(question: Question, language: Language) -> str:
    """The answers that a question takes, by their names. Its section lists those of a layer."""
    if question.topic is Topic.PART:
        return ""
    names = [name(language) for name in question.choices.values()]
    if len(names) > _MOST_CHOICES_LISTED:
        names = [*names[:_MOST_CHOICES_LISTED], "…"]
    return "; ".join(names)


def _comment(text: Text, language: Language) -> list[str]:
    return _wrapped(printable(text(language)), "# ", "# ")


def _wrapped(words: str, first_prefix: str, later_prefix: str) -> list[str]:
    return textwrap.wrap(
        words,
        _LINE_WIDTH,
        initial_indent=first_prefix,
        subsequent_indent=later_prefix,
        break_on_hyphens=False,
    )


def _inline(answer: Any) -> str:
    """An answer as YAML on one line."""
    if isinstance(answer, dict):
        entries = [f"{_key(key)}: {_inline(value)}" for key, value in answer.items()]
        return f"{{{', '.join(entries)}}}"
    if isinstance(answer, list):
        return f"[{', '.join(map(_inline, answer))}]"
    if answer is None:
        return "null"
    text = str(answer)
    if _PLAIN_SCALAR.fullmatch(text) and text.lower() not in _READ_AS_NO_TEXT:
        return text
    return _quoted(text)


def _key(name: str) -> str:
    """A key that starts with a figure is quoted, so that any reader of YAML takes it as text."""
    return _quoted(name) if name[:1].isdigit() else _inline(name)


def _quoted(text: str) -> str:
    """A text between double quotes, with nothing in it that could end a line or a comment."""
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    return f'"{printable(escaped)}"'

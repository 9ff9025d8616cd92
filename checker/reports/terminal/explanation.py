"""The text that `apoyo explain` prints: a verdict's calculation, and the element's other verdicts.

By default it is the outline of one calculation, and it fits on a page.
"""

import textwrap
from collections.abc import Iterator, Sequence

from checker.answers.explanation import Explanation, Step, explanation_of
from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import printable
from checker.common.terminal_table import GAP, table_lines
from checker.network.doubts import is_withheld_for
from checker.reports.calculation.math_layout import in_one_line
from checker.reports.calculation.outline import outline_of
from checker.reports.calculation.wording import CalculationWording
from checker.reports.terminal.style import bold, faint, wrapped
from checker.verdicts.number_format import format_percent
from checker.verdicts.result import Report, Verdict
from checker.verdicts.wording import STATUS_NAMES

_PAGE_LINES = 60
_LINES_AROUND_THE_LIST = 3
_MOST_VERDICTS_LISTED = 6
_LISTED_VERDICT_WIDTH = 68
_VALUE_WIDTH = 22
_INDENT = "  "
_DEEP_INDENT = "      "


def explanation_lines(
    report: Report, verdicts: Sequence[Verdict], language: Language, *, every: bool, full: bool
) -> Iterator[str]:
    """The calculation of the main verdict and a list of the others, or that of `every` one.

    The verdicts come worst first. With `full`, a calculation has all its steps, from the data on.
    """
    explained = list(verdicts)
    others = []
    if not every:
        main = _main_verdict(verdicts)
        explained = [main]
        others = [verdict for verdict in verdicts if verdict is not main]

    pack = report.pack
    lines = [faint(f"{report.project.name} · {pack.title(language)} ({pack.id})")]
    for verdict in explained:
        lines += _CalculationPrinter(explanation_of(report, verdict), language).lines(full=full)
    has_steps = not all(is_withheld_for(verdict.missing) for verdict in explained)
    hints = _hints(language, full=full or not has_steps, has_others=bool(others))
    lines_left = _PAGE_LINES - len(lines) - len(hints) - _LINES_AROUND_THE_LIST
    most_listed = len(others) if full else min(_MOST_VERDICTS_LISTED, lines_left)

    yield from lines
    if others and most_listed > 0:
        yield from _other_verdicts(report, others, most_listed, language)
    yield from map(faint, hints)


def _main_verdict(verdicts: Sequence[Verdict]) -> Verdict:
    """The worst verdict, skipping those that pass under no load.

    A pole set at its least depth is at 100 %, and is not what the reader came for.
    """
    for verdict in verdicts:
        passes_unloaded = verdict.status == "pass" and not verdict.hypothesis
        if verdict.status != "not_applicable" and not passes_unloaded:
            return verdict
    return verdicts[0]


def _hints(language: Language, *, full: bool, has_others: bool) -> list[str]:
    """The lines that name the options which would show more."""
    hints = []
    if not full:
        hints.append(Message("explanation.hint_full")(language))
    if has_others:
        hints.append(Message("explanation.hint_choose")(language))
    return wrapped(" ".join(hints), "")


def _other_verdicts(
    report: Report, verdicts: list[Verdict], most: int, language: Language
) -> Iterator[str]:
    yield ""
    yield bold(Message("explanation.other_verdicts")(language))
    for verdict in verdicts[:most]:
        yield _listed_verdict(report, verdict, language)
    if len(verdicts) > most:
        yield _INDENT + Message("explanation.more_verdicts", count=len(verdicts) - most)(language)


def _listed_verdict(report: Report, verdict: Verdict, language: Language) -> str:
    status = bold(f"{STATUS_NAMES[verdict.status](language):13}", verdict.status)
    hypothesis = printable(report.hypothesis_title_of(verdict.hypothesis)(language))
    title = printable(report.pack.definition.rules[verdict.rule].title(language))
    title_width = max(_LISTED_VERDICT_WIDTH - len(verdict.rule) - len(hypothesis), 20)
    title = textwrap.shorten(title, title_width, placeholder="…")
    names = " · ".join(filter(None, (title, hypothesis)))
    return f"{_INDENT}{status} {format_percent(verdict.utilisation):>7}  {names} [{verdict.rule}]"


class _CalculationPrinter:
    """Prints one explanation."""

    def __init__(self, explanation: Explanation, language: Language) -> None:
        self._explanation = explanation
        self._language = language
        self._wording = CalculationWording(explanation, language)
        self._remarks_made: set[str] = set()

    def lines(self, *, full: bool) -> Iterator[str]:
        yield from self._head()
        if self._explanation.check is None:
            return
        if full:
            yield from self._every_step()
        else:
            yield from self._outline()

    def _head(self) -> Iterator[str]:
        wording, verdict = self._wording, self._explanation.verdict
        yield ""
        yield bold(f"══ {wording.heading()} [{verdict.rule}]")
        yield bold(wording.outcome(), verdict.status)
        yield from wrapped("   →   ".join(map(in_one_line, wording.check())), "    ")
        for sentence in (*wording.obstacles(), wording.rule_source(), *wording.governing()):
            yield from wrapped(sentence, "")

    def _outline(self) -> Iterator[str]:
        wording = self._wording
        for section in outline_of(self._explanation):
            yield from self._section_title(section.title)
            for step, quoted_inputs in section.entries:
                if step.shares:
                    yield from self._table_of_shares(step)
                elif wording.is_calculated(step):
                    yield from self._equation(step, wording.brief_source(step))
                    yield from _remark_lines(wording.methods(step))
                else:
                    yield from self._value(step, wording.brief_source(step), _INDENT)
                for used in quoted_inputs:
                    yield from self._value(used, wording.brief_source(used), _DEEP_INDENT)
            for step in section.quoted:
                yield from self._value(step, wording.brief_source(step), _INDENT)

    def _every_step(self) -> Iterator[str]:
        wording, steps = self._wording, self._explanation.steps
        data = [step for step in steps if not wording.is_calculated(step)]
        calculated = [step for step in steps if wording.is_calculated(step)]
        yield from wrapped(wording.case_source(), "")
        if data:
            yield from self._section_title(Message("explanation.section_data"))
        for step in data:
            yield from self._value(step, wording.full_source(step), _INDENT)
            yield from self._new_remarks(step)
        if calculated:
            yield from self._section_title(Message("explanation.calculation"))
        for step in calculated:
            yield from self._equation(step, wording.full_source(step))
            yield from self._new_remarks(step)
        yield ""
        yield from wrapped(wording.basis(), "")

    def _section_title(self, title: Message) -> list[str]:
        return ["", bold(title(self._language))]

    def _equation(self, step: Step, source: str) -> Iterator[str]:
        """A step's title, and under it `name = formula = numbers = value`."""
        wording = self._wording
        yield from wrapped(_with_source(wording.title(step), source), _INDENT)
        equation = f"{in_one_line(wording.equation(step))} = {wording.value(step)}"
        yield from map(bold, wrapped(equation, _DEEP_INDENT))

    def _value(self, step: Step, source: str, indent: str) -> list[str]:
        """`symbol = value` with the title wrapped beside it or, with no symbol, `title: value`."""
        title, value = self._wording.title(step), self._wording.value(step)
        symbol = self._wording.symbol(step)
        if symbol is None:
            return wrapped(_with_source(f"{title}: {value}", source), indent)
        statement = f"{in_one_line(symbol)} = {value}"
        left = indent + statement.ljust(_VALUE_WIDTH) + GAP
        first, *rest = wrapped(_with_source(title, source), " " * len(left))
        return [printable(left + first.lstrip()), *rest]

    def _table_of_shares(self, step: Step) -> Iterator[str]:
        """A row of force × arm for each share of a moment, and their total."""
        wording = self._wording
        force, arm, moment = wording.share_headings()
        rows = [[_INDENT + wording.title(step), _share_figures(force, arm, moment, " ")]]
        for share in step.shares:
            title, force, arm, moment = wording.share_cells(share)
            sign = "×" if force else " "
            rows.append([_DEEP_INDENT + title, _share_figures(force, arm, moment, sign)])
        table = table_lines(rows)
        yield from table
        total = f"{in_one_line(wording.name(step))} = {wording.value(step)}"
        yield bold(total.rjust(len(table[0])))

    def _new_remarks(self, step: Step) -> Iterator[str]:
        """A step's remarks, less those that an earlier step has made."""
        remarks = self._wording.remarks(step)
        new = [remark for remark in remarks if remark not in self._remarks_made]
        self._remarks_made.update(new)
        return _remark_lines(new)


def _share_figures(force: str, arm: str, moment: str, sign: str) -> str:
    """The figures have fixed widths, so that they line up alike in every table."""
    return f"{force:>10} {sign} {arm:>7}  {moment:>12}"


def _with_source(words: str, source: str) -> str:
    if source:
        return f"{words} [{source}]"
    return words


def _remark_lines(remarks: list[str]) -> Iterator[str]:
    for remark in remarks:
        yield from wrapped(remark, f"{_DEEP_INDENT}» ")

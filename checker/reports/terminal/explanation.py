"""Explanations for the terminal."""

import textwrap
from collections.abc import Iterator, Sequence

from checker.answers.explanation import explanation_of
from checker.answers.explanation.layout import in_one_line
from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import printable
from checker.reports.calculation import CALCULATION, DATA, Line, Worked, worked
from checker.reports.terminal.style import bold, faint, wrapped
from checker.verdicts.number_format import format_percent
from checker.verdicts.result import Report, Verdict
from checker.verdicts.wording import STATUS_NAMES

_MOST_LISTED, _PAGE_LINES, _AROUND_THE_LIST = 6, 60, 3
_VALUE_WIDTH, _LISTED_WIDTH = 22, 68
_MORE = Message("explanation.explanation_more")


def explanation_lines(
    report: Report, verdicts: Sequence[Verdict], language: Language, *, every: bool, full: bool
) -> Iterator[str]:
    """Works out the gravest verdict, unless `every` one is asked, and lists the others."""
    pack = report.pack
    lines = [faint(f"{report.project.name} · {pack.title(language)} ({pack.id})")]
    # A pole set at its least depth is at 100 %, and is not what the reader came for.
    loaded = (v for v in verdicts if v.status != "pass" or v.hypothesis)
    gravest = next((v for v in loaded if v.status != "not_applicable"), verdicts[0])
    for verdict in verdicts if every else [gravest]:
        work = worked(explanation_of(report, verdict), language)
        lines += [*_head(work, verdict), *(_whole(work, language) if full else _outline(work))]
    others = [] if every else [verdict for verdict in verdicts if verdict is not gravest]
    hints = wrapped(
        " ".join(
            [Message("explanation.full")(language)] * (not full)
            + [Message("explanation.choose")(language)] * bool(others)
        ),
        "",
    )
    room = min(_MOST_LISTED, _PAGE_LINES - len(lines) - len(hints) - _AROUND_THE_LIST)
    yield from lines
    if others and (full or room > 0):
        yield from ("", bold(Message("explanation.explanation_others")(language)))
        yield from _listed(report, others, len(others) if full else room, language)
    yield from map(faint, hints)


def _head(work: Worked, verdict: Verdict) -> Iterator[str]:
    yield from ("", bold(f"══ {work.title} [{verdict.rule}]"), bold(work.outcome, work.status))
    yield from wrapped("   →   ".join(map(in_one_line, work.check)), "    ")
    for sentence in (*work.lacks, work.source, *work.governing):
        yield from wrapped(sentence, "")


def _outline(work: Worked) -> Iterator[str]:
    for section in work.sections:
        yield from ("", bold(section.title))
        for place, stated in section.steps:
            line = work.lines[place]
            if line.parts:
                yield from _table(line, work.columns)
            elif line.sides[1:]:
                yield from _step(line, line.clause, line.methods)
            else:
                yield from _value(line, line.clause, "  ")
            for used in (work.lines[used] for used in stated):
                yield from _value(used, used.clause, "      ")
        for line in (work.lines[place] for place in section.values):
            yield from _value(line, line.clause, "  ")


def _whole(work: Worked, language: Language) -> Iterator[str]:
    yield from wrapped(work.case_source, "")
    said: set[str] = set()
    for title, is_step in ((DATA, False), (CALCULATION, True)):
        if lines := [line for line in work.lines if bool(line.sides[1:]) == is_step]:
            yield from ("", bold(title(language)))
        for line in lines:
            remarks = [r for r in (*line.methods, line.note) if r and r not in said]
            said.update(remarks)
            if is_step:
                yield from _step(line, line.ground, remarks)
            else:
                yield from (*_value(line, line.ground, "  "), *_remarks(remarks))
    yield from ("", *wrapped(work.basis, ""))


def _step(line: Line, ground: str, remarks: list[str]) -> Iterator[str]:
    yield from wrapped(_titled(line, ground), "  ")
    equation = f"{in_one_line(line.equation)} = {line.value}"
    yield from map(bold, wrapped(equation, "      "))
    yield from _remarks(remarks)


def _value(line: Line, ground: str, indent: str) -> Iterator[str]:
    if line.sides[0][0] != "symbol":  # it goes by its title
        yield from wrapped(f"{line.title}: {line.value}" + f" [{ground}]" * bool(ground), indent)
        return
    stated = f"{in_one_line(line.sides[0])} = {line.value}"
    first, *more = wrapped(
        _titled(line, ground), " " * (len(indent) + max(len(stated), _VALUE_WIDTH) + 2)
    )
    yield from (printable(f"{indent}{stated:{_VALUE_WIDTH}}  {first.lstrip()}"), *more)


def _table(line: Line, columns: list[str]) -> Iterator[str]:
    rows = [part.cells for part in line.parts]
    heads = [line.title, *columns]
    width = max(len(line.title), *(len(row[0]) + 4 for row in rows))

    def set_out(cells: Sequence[str]) -> str:
        times = "×" if cells[1] and cells is not heads else " "
        return f"  {cells[0]:{width}}  {cells[1]:>10} {times} {cells[2]:>7}  {cells[3]:>12}"

    yield set_out(heads)
    yield from (set_out([f"    {title}", *figures]) for title, *figures in rows)
    yield bold(f"{in_one_line(line.sides[0])} = {line.value}".rjust(len(set_out(heads))))


def _listed(
    report: Report, verdicts: list[Verdict], most: int, language: Language
) -> Iterator[str]:
    rules = report.pack.definition.rules
    for verdict in verdicts[:most]:
        named = rules[verdict.rule].title(language), report.name_of(verdict.hypothesis)(language)
        status = bold(f"{STATUS_NAMES[verdict.status](language):13}", verdict.status)
        title, hypothesis = map(printable, named)
        room = _LISTED_WIDTH - len(verdict.rule) - len(hypothesis)
        title = textwrap.shorten(title, max(room, 20), placeholder="…")
        what = " · ".join(filter(None, (title, hypothesis)))
        yield f"  {status} {format_percent(verdict.utilisation):>7}  {what} [{verdict.rule}]"
    if verdicts[most:]:
        yield f"  {_MORE.format(n=len(verdicts) - most)(language)}"


def _titled(line: Line, ground: str) -> str:
    return line.title + f" [{ground}]" * bool(ground)


def _remarks(remarks: list[str]) -> Iterator[str]:
    for remark in remarks:
        yield from wrapped(remark, "      » ")

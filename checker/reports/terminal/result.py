"""What `apoyo check` and `apoyo submit --wait` print.

The brief form gives each pack's outcome and its outline of findings, and little else. The full
form, for `--all`, lists each finding by itself and adds the verdicts, the assumptions and what was
not checked. Both print a `ResultView`, so a result from the service looks like a local one.
"""

import math
from collections.abc import Iterator, Sequence

import typer

from checker.common.basis import BASIS_NAMES
from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.problems import printable
from checker.common.terminal_table import table_lines
from checker.network.doubts import fields_in_words
from checker.reports import summary
from checker.reports.outline import (
    WARNINGS_HEADING,
    Observation,
    join_names,
    observations_of,
    outline_of,
    sections_of,
    ungrouped_outline_of,
)
from checker.reports.terminal.style import bold, faint, missing_lines, section, wrapped
from checker.reports.view import AssumptionView, NumberedVerdict, ReportView, ResultView
from checker.verdicts.number_format import format_percent
from checker.verdicts.stand_ins import in_words
from checker.verdicts.status import Status
from checker.verdicts.wording import STATUS_NAMES, assumed_value, format_clauses

_MAX_WARNING_LINES = 6
_MAX_NAMES_IN_WARNING = 4
_MAX_NAMES_AS_ABOVE = 12

_STATUSES_LISTED: tuple[Status, ...] = ("fail", "error", "missing_data", "warning")
# In a table of verdicts these are the demand, the limit and the utilisation.
_NUMERIC_COLUMNS = (2, 3, 5)

# The id of the pack that first printed each observation, by its whole sentence and its authority.
_FirstPrinters = dict[tuple[str, str], str]


def print_result_view(result: ResultView, *, everything: bool = False) -> None:
    """Prints the brief form of a result or, with `everything`, the full one."""
    lines = _full_form(result) if everything else _brief_form(result)
    typer.echo("\n".join(lines))


def _brief_form(result: ResultView) -> Iterator[str]:
    has_findings = any(report.findings for report in result.reports)
    first_printers: _FirstPrinters = {}

    yield from _design_lines(result, result.design.warnings)
    for number, report in enumerate(result.reports):
        # With no findings each pack takes two lines, and they stand together.
        if has_findings or number == 0:
            yield ""
        yield from _outcome_lines(report, result.reports[:number])
        if len(result.reports) == 1:
            yield from _section_lines(outline_of(report).blocking, report.language)
        else:
            yield from _findings_not_yet_printed(report, first_printers)
    yield from section(WARNINGS_HEADING(result.language), _brief_warnings(result))
    yield ""
    if has_findings:
        yield from _recap_lines(result.reports)
    yield faint(_what_was_left_out(result))


def _full_form(result: ResultView) -> Iterator[str]:
    yield from _design_lines(result, result.design.notes)
    for number, report in enumerate(result.reports):
        yield ""
        yield from _outcome_lines(report, result.reports[:number])
        outline = ungrouped_outline_of(report)
        yield from _section_lines(outline.blocking, result.language)
        yield from _numbered_list(WARNINGS_HEADING, outline.warnings, result.language)
        yield from _detail_lines(report)
    yield ""
    yield from _recap_lines(result.reports)


# What both forms print


def _design_lines(result: ResultView, notes: Sequence[str]) -> Iterator[str]:
    """The design's name, what the check left out, and some notes on how the file was read."""
    yield bold(result.design.name)
    if result.reports:
        for sentence in summary.describe_scope(result.reports[0].scope, result.language):
            yield from wrapped(sentence, "")
    yield from section(Message("summary.reading_heading")(result.language), notes)


def _outcome_lines(report: ReportView, earlier: Sequence[ReportView]) -> Iterator[str]:
    """A pack's title, its outcome and counts, and its caveats."""
    tally = summary.tally(report)
    if report.status == "pass" and report.passes_nearest_limit:
        verdict = report.passes_nearest_limit[0]
        use = format_percent(verdict.utilisation)
        nearest_limit = Message("summary.most_used", element=verdict.element, use=use)
        tally += " · " + nearest_limit(report.language)

    yield bold(f"══ {report.pack.full_title}")
    yield f"{_status_word(report)}  {printable(tally)}"
    if report.status != "pass" and not report.findings:
        yield Message("summary.nothing_checked")(report.language)
    for sentence in summary.caveats(report, earlier):
        yield from wrapped(sentence, "")


def _status_word(report: ReportView) -> str:
    return bold(STATUS_NAMES[report.status](report.language).upper(), report.status)


def _section_lines(observations: Sequence[Observation], language: Language) -> Iterator[str]:
    """Observations that block approval, under their headings."""
    for part in sections_of(observations):
        yield from _numbered_list(part.heading, part.observations, language)


def _numbered_list(
    heading: Text, observations: Sequence[Observation], language: Language
) -> Iterator[str]:
    """Each observation with its mend, its authority and its rule's id."""
    if not observations:
        return
    yield ""
    yield bold(heading(language))
    for number, observation in enumerate(observations, 1):
        label = f"{number:3}. "
        indent = " " * len(label)
        yield from wrapped(observation.sentence(), label)
        if observation.mend:
            yield from wrapped(observation.mend, f"{indent}→ ")
        for line in wrapped(f"{observation.authority} [{observation.rules[0]}]", indent):
            yield faint(line)


def _recap_lines(reports: Sequence[ReportView]) -> list[str]:
    """The outcomes again, since those of several packs have scrolled out of sight."""
    if len(reports) < 2:
        return []
    # Only the ids are lined up: the counts follow each status, however long that word is.
    rows = []
    for report in reports:
        rows.append([report.pack.id, f"{_status_word(report)}  {summary.tally(report)}"])
    return table_lines(rows)


# What only the brief form prints


def _findings_not_yet_printed(report: ReportView, first_printers: _FirstPrinters) -> Iterator[str]:
    """A pack's findings. Of those that an earlier pack printed word for word, only the elements."""
    by_first_printer: dict[str, list[Observation]] = {}
    for observation in outline_of(report).blocking:
        words = (observation.sentence(max_names=None), observation.authority)
        pack_id = first_printers.setdefault(words, report.pack.id)
        by_first_printer.setdefault(pack_id, []).append(observation)

    yield from _section_lines(by_first_printer.pop(report.pack.id, []), report.language)
    for pack_id, observations in by_first_printer.items():
        elements: list[str] = []
        for observation in observations:
            elements += observation.elements
        names = join_names(_distinct(elements), report.language, _MAX_NAMES_AS_ABOVE)
        as_above = Message("summary.as_under_pack", pack=pack_id, names=names)
        yield from wrapped(as_above(report.language), "   + ")


def _brief_warnings(result: ResultView) -> list[str]:
    """The first few warnings: in sentences under one pack, and by title under several."""
    if len(result.reports) == 1:
        report = result.reports[0]
        lines = [warning.sentence() for warning in observations_of(report, report.advice)]
    else:
        lines = _warnings_by_title(result)
    left_out = len(lines) - _MAX_WARNING_LINES
    if left_out < 2:
        return lines
    more = Message("summary.more_warnings", n=left_out)
    return [*lines[:_MAX_WARNING_LINES], more(result.language)]


def _warnings_by_title(result: ResultView) -> list[str]:
    """One line for each kind of warning. It names its packs, unless all of them raise it."""
    elements: dict[str, list[str]] = {}
    packs: dict[str, list[str]] = {}
    for report in result.reports:
        for warning in report.advice:
            elements.setdefault(warning.title, []).append(warning.element)
            packs.setdefault(warning.title, []).append(report.pack.id)

    lines = []
    for title, labels in elements.items():
        line = f"{title}: {join_names(_distinct(labels), result.language, _MAX_NAMES_IN_WARNING)}"
        pack_ids = _distinct(packs[title])
        if len(pack_ids) < len(result.reports):
            line += f" ({', '.join(pack_ids)})"
        lines.append(line)
    return lines


def _what_was_left_out(result: ResultView) -> str:
    """Counts what the full form would add."""
    assumed: set[str] = set()
    not_checked: set[str] = set()
    for report in result.reports:
        assumed.update(one.id for one in report.assumptions if one.basis == "assumed")
        not_checked.update(summary.not_checked_titles(report))

    sentence = Message("summary.left_out", assumed=len(assumed), unchecked=len(not_checked))
    routine_notes = len(result.design.notes) - len(result.design.warnings)
    if routine_notes:
        sentence = sentence.preceded_by(Message("summary.notes_left_out", n=routine_notes))
    return sentence(result.language)


def _distinct(names: list[str]) -> list[str]:
    return list(dict.fromkeys(names))


# What only the full form prints


def _detail_lines(report: ReportView) -> Iterator[str]:
    """A pack's verdicts, and what they rest on and leave out."""
    language = report.language
    for status in _STATUSES_LISTED:
        for rule_id, verdicts in _verdicts_by_rule(report, status).items():
            yield from _rule_lines(report, rule_id, verdicts)
    yield from _nearest_limit_lines(report)

    missing = missing_lines(report.missing)
    yield from section(Message("summary.missing_heading")(language), missing)
    assumptions = [_assumption_line(one, language) for one in report.assumptions]
    yield from section(Message("summary.assumptions_heading")(language), assumptions)
    yield from section(Message("summary.not_checked_heading")(language), _not_checked(report))


def _verdicts_by_rule(report: ReportView, status: Status) -> dict[str, list[NumberedVerdict]]:
    by_rule: dict[str, list[NumberedVerdict]] = {}
    for verdict in report.notable_verdicts:
        if verdict.status == status:
            by_rule.setdefault(verdict.rule, []).append(verdict)
    return by_rule


def _rule_lines(report: ReportView, rule_id: str, verdicts: list[NumberedVerdict]) -> Iterator[str]:
    """A rule, who asks for it, and a table of its verdicts that have one status."""
    rule = report.rules[rule_id]
    status = verdicts[0].status
    status_word = bold(STATUS_NAMES[status](report.language), status)
    yield ""
    yield f"{status_word}: {printable(rule.title)} [{rule_id}]"
    cited = dict.fromkeys((rule_id, verdict.limit_from) for verdict in verdicts)
    yield from wrapped(report.authority_line(cited), "  ")
    if status == "warning" and rule.note:
        yield from wrapped(rule.note, "  ")

    rows = []
    if any(verdict.limit is not None for verdict in verdicts):
        rows.append(_verdict_headings(report.language))
    for verdict in sorted(verdicts, key=lambda verdict: -(verdict.utilisation or math.inf)):
        missing = in_words(fields_in_words(verdict.missing), report.language)
        rows.append(_verdict_row(report, verdict, printable(missing)))
    yield from _verdict_table(rows)


def _nearest_limit_lines(report: ReportView) -> Iterator[str]:
    if not report.passes_nearest_limit:
        return
    yield ""
    yield bold(Message("summary.most_used_heading")(report.language))
    rows = [_verdict_headings(report.language)]
    for verdict in report.passes_nearest_limit:
        rows.append(_verdict_row(report, verdict, verdict.rule))
    yield from _verdict_table(rows)


def _verdict_headings(language: Language) -> list[str]:
    """The unit and the remark have no heading."""
    return [
        Message("summary.column_element")(language),
        Message("summary.column_hypothesis")(language),
        Message("summary.column_demand")(language),
        Message("summary.column_limit")(language),
        "",
        Message("summary.column_use")(language),
        "",
    ]


def _verdict_row(report: ReportView, verdict: NumberedVerdict, remark: str) -> list[str]:
    cells = [verdict.element, report.hypothesis_name(verdict.hypothesis)]
    if verdict.limit is None:
        cells += ["", "", "", ""]
    else:
        cells += [*verdict.figures, verdict.unit or "", format_percent(verdict.utilisation)]
    return [*map(printable, cells), remark]


def _verdict_table(rows: list[list[str]]) -> Iterator[str]:
    """The rows lined up and indented, without the columns that are empty throughout."""
    kept_columns: list[int] = []
    right_aligned = []
    for column in range(len(rows[0])):
        if any(row[column] for row in rows):
            if column in _NUMERIC_COLUMNS:
                right_aligned.append(len(kept_columns))
            kept_columns.append(column)

    kept_rows = []
    for row in rows:
        kept_rows.append([row[column] for column in kept_columns])
    for line in table_lines(kept_rows, right_aligned=right_aligned):
        yield "    " + line


def _assumption_line(assumption: AssumptionView, language: Language) -> str:
    line = assumption.title
    if assumption.value:
        line += f" = {assumed_value(assumption.value)(language)}"
    source = BASIS_NAMES[assumption.basis](language)
    clauses = format_clauses(assumption.citations)
    if clauses:
        source += f"; {clauses}"
    return f"{line} ({source}). {assumption.note or ''}"


def _not_checked(report: ReportView) -> list[str]:
    lines = []
    for rule in report.undeclared_rules:
        undeclared = Message("summary.undeclared", title=rule.title, n=rule.undeclared)
        lines.append(undeclared(report.language))
    for entry in report.not_checked:
        lines.append(f"{entry.title} ({format_clauses(entry.citations)}): {entry.reason}")
    return lines

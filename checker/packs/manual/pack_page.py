"""The manual's page for one pack: what it checks, how it reads its sources, and what it assumes."""

from collections.abc import Iterator, Sequence

from checker.common.units import unit_of
from checker.packs.entries import PackEntry, entries_of, in_one_line, pairs_in_one_line
from checker.packs.manual.clauses import describe_source
from checker.packs.manual.markdown import code, codes, section, table, text
from checker.packs.pack import Pack
from checker.packs.schema import Cited, Hypothesis, Rule

_ASSUMED_INTRODUCTION = """\
No source gives these. A design replaces a parameter under `parameters`, and a default by stating
the value; an overlay can replace any of them."""


def pack_page(pack: Pack, parent: Pack | None) -> Iterator[str]:
    """The blocks of the page. Most sections list only what the pack adds or changes."""
    entries = entries_of(pack)
    own = _added_or_changed(entries, parent)
    assumed = [entry for entry in own if _is_assumed(entry)]
    sourced = [entry for entry in own if isinstance(entry.record, Cited) and not _is_assumed(entry)]

    yield f"# {pack.id}: {text(pack.title)}"
    yield text(pack.definition.note)
    yield _version_and_parent(pack, parent)
    yield from section("Sources", _sources_list(pack, own))
    yield from section("Site fields", _site_fields_table(entries))
    yield from section("States", _states_table(entries))
    yield from section("Hypotheses", _hypotheses_table(entries))
    yield from section("Rules", _rules_table(own))
    yield from section("Inherited rules that it drops", _dropped_rules(pack, parent))
    yield from section("Figures", _figures_table(sourced))
    yield from section("Readings and errata", _readings_table(sourced))
    yield from section("Assumed", _assumed_table(assumed), _ASSUMED_INTRODUCTION)
    yield from section("Not checked", _not_checked_table(own))


def _added_or_changed(entries: list[PackEntry], parent: Pack | None) -> list[PackEntry]:
    if parent is None:
        return entries
    inherited = {entry.id: entry.fields for entry in entries_of(parent)}
    return [entry for entry in entries if inherited.get(entry.id) != entry.fields]


def _is_assumed(entry: PackEntry) -> bool:
    return entry.cited is not None and entry.pack.basis_of(entry.cited) == "assumed"


def _in_sections(entries: Sequence[PackEntry], *sections: str) -> list[PackEntry]:
    return [entry for entry in entries if entry.section in sections]


# The sections of the page, in their order.


def _version_and_parent(pack: Pack, parent: Pack | None) -> str:
    version = f"Version {text(pack.version)}; reports in {pack.definition.units} units."
    if parent is None:
        return f"{version} It extends no other pack."
    return (
        f"{version} It extends [{parent.id}]({parent.id}.md). "
        "Beyond its hypotheses, this page lists only what it adds or changes."
    )


def _sources_list(pack: Pack, entries: Sequence[PackEntry]) -> str:
    cited = set()
    for entry in entries:
        cited.update(entry.fields.get("cite", ()))
    lines = []
    for source_id, source in pack.definition.sources.items():
        if source_id in cited:
            lines.append(f"- {text(source.short)}: {describe_source(source)}")
    return "\n".join(lines)


def _site_fields_table(entries: Sequence[PackEntry]) -> str:
    rows = map(_row_as_written, _in_sections(entries, "site"))
    return table(("Key", "Meaning", "Takes", "Clauses"), rows)


def _states_table(entries: Sequence[PackEntry]) -> str:
    rows = map(_row_as_written, _in_sections(entries, "states"))
    return table(("State", "Meaning", "Figures", "Clauses"), rows)


def _hypotheses_table(entries: Sequence[PackEntry]) -> str:
    rows = map(_hypothesis_row, _in_sections(entries, "hypotheses"))
    return table(("Hypothesis", "Tensions", "Wind", "Event", "Factors", "Clauses"), rows)


def _rules_table(entries: Sequence[PackEntry]) -> str:
    rows = []
    for entry in _in_sections(entries, "rules"):
        rule = entry.record
        authority = entry.pack.authority_of(entry.name)
        rows.append(
            [code(entry.name), _rule_title(rule), code(rule.check), authority, _clauses(entry)]
        )
    return table(("Rule", "Checks", "Holds when", "Asked by", "Clauses"), rows)


def _dropped_rules(pack: Pack, parent: Pack | None) -> str:
    if parent is None:
        return ""
    return codes(sorted(parent.definition.rules.keys() - pack.definition.rules.keys()))


def _figures_table(entries: Sequence[PackEntry]) -> str:
    rows = []
    for entry in _in_sections(entries, "parameters", "tables"):
        basis = entry.pack.basis_of(entry.record)
        rows.append([code(entry.name), _title(entry), _value(entry), _clauses(entry), basis])
    return table(("Name", "Meaning", "Value", "Clauses", "Basis"), rows)


def _readings_table(entries: Sequence[PackEntry]) -> str:
    rows = []
    for entry in entries:
        if "note" in entry.fields:
            rows.append([code(entry.name), _clauses(entry), text(entry.record.note)])
    return table(("Where", "Clauses", "Reading"), rows)


def _assumed_table(entries: Sequence[PackEntry]) -> str:
    rows = []
    for entry in entries:
        rows.append([code(entry.name), _title(entry), _value(entry), text(entry.record.note)])
    return table(("Name", "Meaning", "Value", "Why"), rows)


def _not_checked_table(entries: Sequence[PackEntry]) -> str:
    rows = []
    for entry in _in_sections(entries, "not_checked"):
        rows.append([_title(entry), _clauses(entry), text(entry.record.reason)])
    return table(("What", "Clauses", "Why"), rows)


# Rows and cells.


def _row_as_written(entry: PackEntry) -> list[str]:
    """A row that shows an entry's own keys as YAML, apart from those of its citation."""
    figures = {key: value for key, value in entry.fields.items() if key not in Cited.model_fields}
    return [code(entry.name), _title(entry), code(in_one_line(figures)), _clauses(entry)]


def _hypothesis_row(entry: PackEntry) -> list[str]:
    hypothesis: Hypothesis = entry.record
    name = code(entry.name)
    if hypothesis.on_request:
        name += ", only for rules that name it"
    tensions = code(hypothesis.state)
    if hypothesis.along:
        tensions += f"; along the line, the worst of {codes(hypothesis.along)}"
    factors = ", ".join(f"{load} {code(factor)}" for load, factor in hypothesis.factors.items())
    return [name, tensions, code(hypothesis.wind), _event(hypothesis), factors, _clauses(entry)]


def _event(hypothesis: Hypothesis) -> str:
    if hypothesis.breakage:
        event = "A wire breaks"
        if hypothesis.breakage.two_at:
            event += f"; two where {code(hypothesis.breakage.two_at)}"
    elif hypothesis.unbalance:
        event = f"Every wire pulls with {code(hypothesis.unbalance)} of its greater tension"
    else:
        event = "Intact line"
    if hypothesis.at:
        event += f"; only where {code(hypothesis.at)}"
    return event


def _rule_title(rule: Rule) -> str:
    title = text(rule.title)
    if rule.advisory_when == "false":
        return title
    if rule.advisory_when == "true":
        return f"{title} (advisory)"
    return f"{title} (advisory where {code(rule.advisory_when)})"


def _title(entry: PackEntry) -> str:
    return text(entry.record.title)


def _value(entry: PackEntry) -> str:
    fields = entry.fields
    if entry.section == "parameters":
        return text(f"{fields['value']} {unit_of(entry.name, entry.record.unit)}")
    if entry.section != "tables":
        return code(fields.get("formula") or fields.get("default"))
    if len(entry.record.grid.axes) > 1:
        return "a table"
    return text(pairs_in_one_line(fields["rows"]))


def _clauses(entry: PackEntry) -> str:
    return text(", ".join(map(str, entry.pack.citations(entry.record))))

"""One pack's page: what it checks, how it reads its sources, and what it assumes."""

from collections.abc import Iterator

from checker.common.units import unit_of
from checker.packs.entries import PackEntry, entries_of, in_one_line
from checker.packs.manual.clauses import describe_source
from checker.packs.manual.markdown import code, codes, section, table, text
from checker.packs.pack import Pack
from checker.packs.schema import Cited, Hypothesis

_ASSUMED = """\
No source gives these. A design replaces a parameter under `parameters`, and a default by stating
the value; an overlay can replace any of them."""


def pack_page(pack: Pack, parent: Pack | None) -> Iterator[str]:
    entries = entries_of(pack)
    inherited = {entry.id: entry.fields for entry in entries_of(parent)} if parent else {}
    own = [entry for entry in entries if inherited.get(entry.id) != entry.fields]
    yield from (f"# {pack.id}: {text(pack.title)}", text(pack.definition.note))
    yield f"Version {text(pack.version)}; reports in {pack.definition.units} units. " + (
        f"It extends [{parent.id}]({parent.id}.md). Beyond its hypotheses, this page lists only "
        "what it adds or changes."
        if parent
        else "It extends no other pack."
    )
    cited = {source for entry in own for source in entry.fields.get("cite", ())}
    sources = (s for name, s in pack.definition.sources.items() if name in cited)
    yield from section(
        "Sources", "\n".join(f"- {text(s.short)}: {describe_source(s)}" for s in sources)
    )
    fields = (_stated(e) for e in entries if e.section == "site")
    yield from section("Site fields", table(("Key", "Meaning", "Takes", "Clauses"), fields))
    states = (_stated(e) for e in entries if e.section == "states")
    yield from section("States", table(("State", "Meaning", "Figures", "Clauses"), states))
    hypotheses = (_hypothesis(e, e.record) for e in entries if e.section == "hypotheses")
    headings = "Hypothesis", "Tensions", "Wind", "Event", "Factors", "Clauses"
    yield from section("Hypotheses", table(headings, hypotheses))
    rules = (_rule(entry) for entry in own if entry.section == "rules")
    yield from section(
        "Rules", table(("Rule", "Checks", "Holds when", "Asked by", "Clauses"), rules)
    )
    dropped = parent.definition.rules.keys() - pack.definition.rules.keys() if parent else ()
    yield from section("Inherited rules that it drops", codes(sorted(dropped)))
    yield from _figures([entry for entry in own if isinstance(entry.record, Cited)])
    unchecked = (
        (text(entry.record.title), _clauses(entry), text(entry.record.reason))
        for entry in own
        if entry.section == "not_checked"
    )
    yield from section("Not checked", table(("What", "Clauses", "Why"), unchecked))


def _figures(entries: list[PackEntry]) -> Iterator[str]:
    assumed = [e for e in entries if e.cited and e.pack.basis_of(e.cited) == "assumed"]
    ids = {entry.id for entry in assumed}
    sourced = [entry for entry in entries if entry.id not in ids]
    figures = (
        (code(e.name), text(e.record.title), _value(e), _clauses(e), e.pack.basis_of(e.record))
        for e in sourced
        if e.section in ("parameters", "tables")
    )
    yield from section("Figures", table(("Name", "Meaning", "Value", "Clauses", "Basis"), figures))
    readings = (
        (code(e.name), _clauses(e), text(e.record.note)) for e in sourced if "note" in e.fields
    )
    yield from section("Readings and errata", table(("Where", "Clauses", "Reading"), readings))
    rows = ((code(e.name), text(e.record.title), _value(e), text(e.record.note)) for e in assumed)
    yield from section("Assumed", _ASSUMED, table(("Name", "Meaning", "Value", "Why"), rows))


def _hypothesis(entry: PackEntry, hypothesis: Hypothesis) -> tuple[str, ...]:
    name = code(entry.name) + ", only for rules that name it" * hypothesis.on_request
    along = f"; along the line, the worst of {codes(hypothesis.along)}" * bool(hypothesis.along)
    event = "Intact line"
    if breakage := hypothesis.breakage:
        event = "A wire breaks" + f"; two where {code(breakage.two_at)}" * bool(breakage.two_at)
    elif hypothesis.unbalance:
        event = f"Every wire pulls with {code(hypothesis.unbalance)} of its greater tension"
    event += f"; only where {code(hypothesis.at)}" * bool(hypothesis.at)
    factors = ", ".join(f"{load} {code(factor)}" for load, factor in hypothesis.factors.items())
    return (
        name,
        code(hypothesis.state) + along,
        code(hypothesis.wind),
        event,
        factors,
        _clauses(entry),
    )


def _rule(entry: PackEntry) -> tuple[str, ...]:
    rule, asked_by = entry.record, entry.pack.authority_of(entry.name)
    advisory = {"true": " (advisory)", "false": ""}.get(
        rule.advisory_when, f" (advisory where {code(rule.advisory_when)})"
    )
    return (
        code(entry.name),
        text(rule.title) + advisory,
        code(rule.check),
        asked_by,
        _clauses(entry),
    )


def _stated(entry: PackEntry) -> tuple[str, ...]:
    figures = {key: value for key, value in entry.fields.items() if key not in Cited.model_fields}
    return code(entry.name), text(entry.record.title), code(in_one_line(figures)), _clauses(entry)


def _value(entry: PackEntry) -> str:
    fields = entry.fields
    if entry.section == "parameters":
        return text(f"{fields['value']} {unit_of(entry.name, entry.record.unit)}")
    if entry.section == "tables":
        return (
            text(in_one_line(fields["rows"])[1:-1])
            if entry.record.grid.cells.ndim == 1
            else "a table"
        )
    return code(fields.get("formula") or fields.get("default"))


def _clauses(entry: PackEntry) -> str:
    return text(", ".join(map(str, entry.pack.citations(entry.record))))

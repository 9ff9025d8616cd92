"""An explanation in the words that the terminal, the reports and the review desk all show."""

from collections.abc import Iterator
from dataclasses import dataclass

from checker.answers.explanation import Explanation, Step
from checker.answers.explanation.layout import Layout, joined, row
from checker.answers.explanation.notation import Pen
from checker.answers.explanation.outline import Role, outline_of
from checker.answers.explanation.shares import Share
from checker.answers.explanation.tree import ORIGIN_NAMES, StepSource, words
from checker.answers.explanation.values import engineering_format, format_value
from checker.answers.explanation.working import Figure, used_in
from checker.common.basis import BASIS_NAMES
from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.problems import printable
from checker.common.units import shown_unit
from checker.verdicts.number_format import format_demand_and_limit, format_percent, with_unit
from checker.verdicts.result import Verdict
from checker.verdicts.wording import STATUS_NAMES, format_clauses

DATA, CALCULATION = Message("explanation.data"), Message("explanation.calculation")
_ROLES: dict[Role, Text] = {
    "failure": Message("explanation.role_failure"),
    "demand": Message("explanation.role_demand"),
    "limit": Message("explanation.role_limit"),
    "condition": Message("explanation.role_condition"),
}
_GOVERNS = Message("explanation.governs")
_OUTCOME = Message("explanation.outcome")
_BASIS = Message("explanation.basis")
_LACKS = {
    "missing": Message("explanation.lack_missing"),
    "failure": Message("explanation.lack_failure"),
}


@dataclass(frozen=True)
class Part:
    cells: list[str]
    """Its title, its force, its arm and what it adds."""
    equation: Layout | None
    uses: list[int]


@dataclass(frozen=True)
class Line:
    title: str
    clause: str
    """Which says too if the figure is assumed or missing."""
    ground: str
    """The clause, with the figure's origin and basis."""
    sides: list[Layout]
    """Its symbol, formula and numbers; the symbol alone for a datum."""
    equation: Layout
    """Those in one."""
    value: str
    methods: list[str]
    """What must be said for its formula to be read."""
    note: str | None
    parts: list[Part]
    uses: list[int]


@dataclass(frozen=True)
class Section:
    title: str
    steps: list[tuple[int, list[int]]]
    """Each line that is worked out, and those under it of which only the value is given."""
    values: list[int]


@dataclass(frozen=True)
class Worked:
    """Lines go by their place in `lines`."""

    title: str
    status: str
    outcome: str
    check: list[Layout]
    source: str
    governing: list[str]
    lacks: list[str]
    sections: list[Section]
    columns: list[str]
    lines: list[Line]
    """The data, then each step after those that it uses."""
    case_source: str
    basis: str

    @property
    def left_out(self) -> list[int]:
        """The lines that the sections neither work out nor, being data, state."""
        shown: set[int] = set()
        for section in self.sections:
            stated = [*section.values, *(used for _, under in section.steps for used in under)]
            shown.update(place for place, _ in section.steps)
            shown.update(place for place in stated if not self.lines[place].sides[1:])
        return [place for place in range(len(self.lines)) if place not in shown]


def worked(explanation: Explanation, language: Language) -> Worked:
    verdict, case, outline = explanation.verdict, explanation.case, outline_of(explanation)
    places = {figure: place for place, figure in enumerate(explanation.steps)}
    named = verdict.element, explanation.title(language), explanation.hypothesis(language)
    sections = [
        Section(
            _ROLES[role](language),
            [(places[f], [places[used] for used in stated]) for f, stated in steps.items()],
            [],
        )
        for role, steps in outline.sections
    ]
    if outline.headlines:
        sections.append(
            Section(
                Message("explanation.headlines")(language),
                [],
                [places[f] for f in outline.headlines],
            )
        )
    return Worked(
        title=_said(" · ".join(filter(None, named))),
        status=verdict.status,
        outcome=_outcome(verdict, language),
        check=_check(explanation, language),
        source=_sourced(explanation.source, language),
        governing=list(map(_said, _governing(explanation, language))),
        lacks=[
            _said(f"{_LACKS[g.kind](language)}: {g.title(language)} ({g.id})")
            for g in explanation.grounds
            if g.kind in _LACKS
        ],
        sections=sections,
        columns=Message("explanation.columns")(language).split("|"),
        lines=[_line(step, places, language) for step in explanation.steps.values()],
        case_source=_sourced(case.source, language) if case else "",
        basis=_basis(explanation, language),
    )


def _check(explanation: Explanation, language: Language) -> list[Layout]:
    """In symbols; and in numbers, where they say more than the outcome's two."""
    pens = Pen(language, explanation.numbered), Pen(language, {}, engineering_format)
    formula, numbers = (row(pen.write(explanation.check)) for pen in pens)
    plain = (
        explanation.verdict.demand is not None and [p[0] for p in numbers[1::2]] == ["number"] * 2
    )
    return [formula] if plain or formula == numbers else [formula, numbers]


def _outcome(verdict: Verdict, language: Language) -> str:
    status = STATUS_NAMES[verdict.status](language)
    if verdict.demand is None:
        return status
    figures = format_demand_and_limit(verdict.demand, verdict.limit, verdict.unit, verdict.status)
    demand, limit = (with_unit(figure, verdict.unit) for figure in figures)
    use = Message("explanation.use", use=format_percent(verdict.utilisation))(language) * bool(
        verdict.utilisation
    )
    return f"{status}: {_OUTCOME.format(demand=demand, limit=limit)(language)}{use}"


def _governing(explanation: Explanation, language: Language) -> Iterator[str]:
    if case := explanation.case:
        details = "; ".join(detail(language) for detail in case.details)
        yield f"{_GOVERNS(language)}: {case.title(language)} ({details})"
    if explanation.about:
        yield f"{_GOVERNS(language)}: {explanation.about(language)}"


def _line(step: Step, places: dict[Figure, int], language: Language) -> Line:
    figure, source = step.figure, step.figure.source
    origin = None if figure.origin in ("formula", "pack", "table") else ORIGIN_NAMES[figure.origin]
    basis = BASIS_NAMES[source.basis] if source.basis else None
    cited = format_clauses(citation.to_json(language) for citation in source.citations)
    # A catalog's source is a book's whole title, and no clause.
    clause = cited if figure.origin != "catalog" else None
    brief = basis if source.basis == "assumed" else None if clause else origin
    note = words(source.note, language)
    sides = step.sides(language, engineering_format)
    solved = figure.origin == "solver"
    parts = [_part(share, step, places, language) for share in step.shares]
    return Line(
        title=_said(step.title(language) + (f" ({step.about(language)})" if step.about else "")),
        clause=_joined(clause, words(brief, language)),
        ground=_joined(words(origin, language), cited, words(basis, language)),
        sides=sides,
        equation=joined(" = ", sides),
        value=_said(step.result(language, engineering_format)),
        methods=[_said(m) for m in (*(m(language) for m in step.methods), solved and note) if m],
        note=_said(note) if note and not solved else None,
        parts=parts,
        uses=[places[used] for used in used_in(figure.working)] if figure.working else [],
    )


def _part(share: Share, step: Step, places: dict[Figure, int], language: Language) -> Part:
    def cell(value: float | None, metric: str) -> str:
        unit, size = shown_unit(metric, step.system)
        if value is None:
            return ""
        return with_unit(format_value(value / size, unit, engineering_format)(language), unit)

    figures = (share.force_dan, "daN"), (share.arm_m, "m"), (share.value, step.figure.unit)
    working = share.working.working if isinstance(share.working, Figure) else share.working
    pens = Pen(language, step.numbered), Pen(language, {}, engineering_format)
    return Part(
        [_said(share.title(language)), *(cell(*figure) for figure in figures)],
        joined(" = ", (pen.write(working) for pen in pens)) if working else None,
        [places[used] for used in used_in(working)] if working else [],
    )


def _basis(explanation: Explanation, language: Language) -> str:
    titles = (g.title(language) for g in explanation.grounds if g.kind not in _LACKS)
    setting = "; ".join(dict.fromkeys(titles))
    basis = f"{_BASIS(language)}: {BASIS_NAMES[explanation.verdict.basis](language)}"
    return _said(f"{basis} ({setting})" if setting else basis)


def _sourced(source: StepSource, language: Language) -> str:
    cited = format_clauses(citation.to_json(language) for citation in source.citations)
    basis = BASIS_NAMES[source.basis](language) if source.basis else None
    sentences = _joined(cited, basis), words(source.note, language)
    return _said(" ".join(f"{part.strip().rstrip('.')}." for part in sentences if part))


def _joined(*parts: str | None) -> str:
    return _said("; ".join(filter(None, parts)))


def _said(text: str) -> str:
    return printable(text.strip().replace("\n", " "))

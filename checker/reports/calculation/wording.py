"""The words for an explanation and its steps, the same in the terminal, the reports and the desk.

Every string that comes out is one line of printable text, and never markup.
"""

from checker.answers.explanation.tree import (
    Explanation,
    MomentShare,
    Step,
    StepOrigin,
    StepSource,
)
from checker.answers.explanation.values import engineering_format, format_value
from checker.common.basis import BASIS_NAMES
from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import printable
from checker.common.units import shown_unit
from checker.network.doubts import is_doubt_field
from checker.reports.calculation.math_layout import (
    MathLayout,
    MathNumber,
    MathSymbol,
    joined,
    row,
)
from checker.reports.calculation.notation import Notation
from checker.verdicts.number_format import format_demand_and_limit, format_percent, with_unit
from checker.verdicts.wording import STATUS_NAMES, format_clauses

# The other origins go without saying: such a step shows its formula, or cites its clause.
_ORIGIN_NAMES: dict[StepOrigin, Message] = {
    "design": Message("explanation.origin_design"),
    "catalog": Message("explanation.origin_catalog"),
    "default": Message("explanation.origin_default"),
    "missing": Message("explanation.origin_missing"),
    "solver": Message("explanation.origin_solver"),
}
_SHARE_HEADINGS = (
    Message("explanation.column_force"),
    Message("explanation.column_arm"),
    Message("explanation.column_moment"),
)
# The kinds of assumption that keep a verdict from having a result.
_OBSTACLES = {
    "missing": Message("explanation.missing_data"),
    "failure": Message("explanation.no_result"),
}


class CalculationWording:
    """Puts one explanation into one language. A printer walks the tree, and asks this for words."""

    def __init__(self, explanation: Explanation, language: Language) -> None:
        self._explanation = explanation
        self._language = language
        self._notation = Notation(language, engineering_format, explanation.unit_system)
        self._sides_by_step: dict[Step, list[MathLayout]] = {}

    # The explanation as a whole.

    def heading(self) -> str:
        """The element, the rule and the hypothesis."""
        explanation, language = self._explanation, self._language
        names = [
            explanation.verdict.element,
            explanation.title(language),
            explanation.hypothesis(language),
        ]
        return _one_line(" · ".join(filter(None, names)))

    def outcome(self) -> str:
        """The verdict's status and, where it has them, its demand, its limit and its use."""
        verdict = self._explanation.verdict
        status = STATUS_NAMES[verdict.status]
        if verdict.demand is None:
            return status(self._language)
        demand, limit = format_demand_and_limit(
            verdict.demand, verdict.limit, verdict.unit, verdict.status
        )
        outcome = Message(
            "explanation.outcome",
            status=status,
            demand=with_unit(demand, verdict.unit),
            limit=with_unit(limit, verdict.unit),
        )
        if verdict.utilisation:
            outcome += Message("explanation.outcome_use", use=format_percent(verdict.utilisation))
        return outcome(self._language)

    def check(self) -> list[MathLayout]:
        """The check in symbols, and then in numbers where those say more than the outcome does."""
        if self._explanation.check is None:
            return []
        symbols = row(self._notation.in_symbols(self._explanation.check))
        numbers = row(self._notation.in_numbers(self._explanation.check))
        operand_types = [type(operand) for operand in numbers.parts[::2]]
        is_two_numbers = operand_types == [MathNumber, MathNumber]
        repeats_outcome = is_two_numbers and self._explanation.verdict.demand is not None
        if repeats_outcome or numbers == symbols:
            return [symbols]
        return [symbols, numbers]

    def obstacles(self) -> list[str]:
        """A sentence for each unread text, each missing datum, and the step with no result."""
        sentences = [_one_line(text(self._language)) for text in self._explanation.unread]
        for assumption in self._explanation.assumptions:
            if is_doubt_field(assumption.id):
                if not self._explanation.unread:
                    lacking = Message("doubts.lacking", title=assumption.title)
                    sentences.append(lacking(self._language))
            elif assumption.kind in _OBSTACLES:
                obstacle = _OBSTACLES[assumption.kind]
                sentence = obstacle.format(title=assumption.title, id=assumption.id)
                sentences.append(_one_line(sentence(self._language)))
        return sentences

    def governing(self) -> list[str]:
        """A sentence for the load case that governs, and one for the wire or state that does."""
        case, about = self._explanation.case, self._explanation.about
        sentences = []
        if case:
            details = "; ".join(detail(self._language) for detail in case.details)
            sentences.append(
                Message("explanation.governing_case", case=case.title, details=details)
            )
        if about:
            sentences.append(Message("explanation.governing_row", about=about))
        return [_one_line(sentence(self._language)) for sentence in sentences]

    def rule_source(self) -> str:
        """The rule's clauses, basis and note."""
        return self._source_sentences(self._explanation.source)

    def case_source(self) -> str:
        """The clauses, basis and note of the load case's hypothesis; empty if there is none."""
        case = self._explanation.case
        if not case:
            return ""
        return self._source_sentences(case.source)

    def basis(self) -> str:
        """The verdict's basis, and the figures that set it."""
        titles = []
        for assumption in self._explanation.assumptions:
            title = assumption.title(self._language)
            if assumption.kind not in _OBSTACLES and title not in titles:
                titles.append(title)
        name = BASIS_NAMES[self._explanation.verdict.basis]
        sentence = Message("explanation.basis", basis=name)(self._language)
        figures = "; ".join(titles)
        if figures:
            sentence += f" ({figures})"
        return _one_line(sentence)

    # One step.

    def title(self, step: Step) -> str:
        """What a step is, and which wires or states it holds for."""
        title = step.heading(self._language)
        if step.about:
            title += f" ({step.about(self._language)})"
        return _one_line(title)

    def symbol(self, step: Step) -> MathSymbol | None:
        """A step's symbol, or None if it goes by its title."""
        name = self.name(step)
        if isinstance(name, MathSymbol):
            return name
        return None

    def name(self, step: Step) -> MathLayout:
        """What formulas call a step."""
        return self._sides(step)[0]

    def is_calculated(self, step: Step) -> bool:
        """Whether a step has a formula worth showing. One that has none is shown as a datum."""
        return len(self._sides(step)) > 1

    def equation(self, step: Step) -> MathLayout:
        """`name = formula = numbers`, which the printer follows with the value."""
        return joined(" = ", self._sides(step))

    def value(self, step: Step) -> str:
        """A step's value, with its unit."""
        return _one_line(self._notation.result(step))

    def brief_source(self, step: Step) -> str:
        """A step's clauses or else its origin. A figure that is only assumed always says so."""
        # A catalog's source is the whole title of a book, and no clause.
        clauses = "" if step.origin == "catalog" else self._clauses(step.source)
        if step.source.basis == "assumed":
            return _listed(clauses, self._basis_name(step.source))
        return _listed(clauses or self._origin_name(step))

    def full_source(self, step: Step) -> str:
        """A step's origin, clauses and basis."""
        source = step.source
        return _listed(self._origin_name(step), self._clauses(source), self._basis_name(source))

    def methods(self, step: Step) -> list[str]:
        """The remark that a reader needs to follow a step's formula. A solver's is its note."""
        methods = self._notation.methods(step)
        if step.origin == "solver" and step.source.note:
            methods.append(step.source.note(self._language))
        return [_one_line(method) for method in methods if method]

    def note(self, step: Step) -> str:
        """The pack's note on a step, unless it is among the methods; empty if there is none."""
        if step.origin == "solver" or not step.source.note:
            return ""
        return _one_line(step.source.note(self._language))

    def remarks(self, step: Step) -> list[str]:
        """A step's methods and its note."""
        return [remark for remark in (*self.methods(step), self.note(step)) if remark]

    # A moment's table of shares.

    def share_headings(self) -> list[str]:
        """The headings of the three columns of figures."""
        return [heading(self._language) for heading in _SHARE_HEADINGS]

    def share_cells(self, share: MomentShare) -> list[str]:
        """A share's title, force, arm and moment."""
        return [
            _one_line(share.title(self._language)),
            self._amount(share.force_dan, "daN"),
            self._amount(share.arm_m, "m"),
            self._amount(share.moment_dan_m, "daN·m"),
        ]

    def share_equation(self, share: MomentShare) -> MathLayout | None:
        """A share's formula in symbols and in numbers, if it has one."""
        if not share.formula:
            return None
        symbols = self._notation.in_symbols(share.formula)
        numbers = self._notation.in_numbers(share.formula)
        return joined(" = ", (symbols, numbers))

    def _sides(self, step: Step) -> list[MathLayout]:
        if step not in self._sides_by_step:
            self._sides_by_step[step] = self._notation.sides(step)
        return self._sides_by_step[step]

    def _amount(self, value: float | None, metric_unit: str) -> str:
        """A value in the pack's own unit alone, as a table has no room for both."""
        if value is None:
            return ""
        unit, size = shown_unit(metric_unit, self._explanation.unit_system)
        number = format_value(value / size, unit, engineering_format)
        return with_unit(number(self._language), unit)

    def _origin_name(self, step: Step) -> str:
        if step.origin not in _ORIGIN_NAMES:
            return ""
        return _ORIGIN_NAMES[step.origin](self._language)

    def _basis_name(self, source: StepSource) -> str:
        if not source.basis:
            return ""
        return BASIS_NAMES[source.basis](self._language)

    def _clauses(self, source: StepSource) -> str:
        return format_clauses(citation.to_json(self._language) for citation in source.citations)

    def _source_sentences(self, source: StepSource) -> str:
        parts = [_listed(self._clauses(source), self._basis_name(source))]
        if source.note:
            parts.append(source.note(self._language))
        sentences = [f"{part.strip().rstrip('.')}." for part in parts if part]
        return _one_line(" ".join(sentences))


def _listed(*parts: str) -> str:
    """The parts that are not empty, with semicolons between them."""
    return _one_line("; ".join(filter(None, parts)))


def _one_line(text: str) -> str:
    return printable(text.strip().replace("\n", " "))

"""The assumed figures that a report rests on, and how to evaluate it with other values for them.

A figure is assumed when neither the design nor the norm gives it. It is one of the pack's
parameters, such as a topography factor, or a quantity of many rows, such as an insulator's
strength. The margins can vary it if its pack gives it a `plausible` range.

To find what rests on a figure, this module reads the sheet's bookkeeping:

- Each assumption has one bit, so an integer named `bits` is a set of assumptions.
- A column's `marks` hold such a set for each row, and `marks.anywhere` is their union over all the
  rows (see `sheet/marks.py`).
- `sheet.replaced` holds the parameters to which the design gives its own value. Those are no longer
  assumed, so they are not varied.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from checker.common.language import Text, verbatim
from checker.common.units import unit_of
from checker.network.table import Flags, Floats
from checker.packs.expression import parse
from checker.packs.schema import Plausible
from checker.packs.vocabulary import Term
from checker.sheet.column import spread
from checker.sheet.sheet import Sheet


@dataclass(frozen=True)
class AssumedFigure:
    """One figure that the margins can vary."""

    name: str
    """A parameter's name, or `subject.quantity`."""
    value: float
    """The value that was assumed. It is 1 where the range is a factor on that value."""
    title: Text = field(compare=False)
    unit: str = field(compare=False)
    plausible: Plausible = field(compare=False)
    assumption_bits: int = field(compare=False)
    """The bits with which the sheet marks whatever rests on this figure."""
    assumed_rows: Flags | None = field(default=None, compare=False)
    """For a quantity, the rows for which nobody stated it. Only those are varied."""

    @property
    def range_ends(self) -> list[float]:
        """The ends of the plausible range that lie beyond the assumed value."""
        low, high = self.plausible.range
        ends = []
        if low < self.value:
            ends.append(low)
        if high > self.value:
            ends.append(high)
        return ends


def assumed_figures(sheet: Sheet) -> list[AssumedFigure]:
    """The figures to vary. The sheet must have been evaluated, as what no rule read is left out."""
    return [*_assumed_parameters(sheet), *_assumed_quantities(sheet)]


def parameters_without_range(sheet: Sheet) -> dict[str, Text]:
    """The titles of the assumed parameters that were read, but have no range to be varied in."""
    titles = {}
    for name, parameter in sheet.pack.definition.parameters.items():
        if parameter.plausible or name in sheet.replaced:
            continue
        if sheet.pack.basis_of(parameter) == "assumed" and _bits_of_parameter(sheet, name):
            titles[name] = parameter.title or verbatim(name)
    return titles


def sheet_with(sheet: Sheet, values: Mapping[AssumedFigure, float]) -> Sheet:
    """A new sheet of the same design and pack, with other values for some figures."""
    parameters = {}
    quantities = {}
    for figure, value in values.items():
        subject, _, name = figure.name.rpartition(".")
        if subject:
            quantities[subject, name] = partial(_varied_column, figure, value)
        else:
            parameters[name] = value
    return sheet.varied(parameters, quantities)


def rules_resting_on(sheet: Sheet, figures: list[AssumedFigure]) -> dict[AssumedFigure, list[str]]:
    """For each figure, the binding rules that read it on any row.

    A figure that decides which load cases there are bears on every rule.
    """
    definition = sheet.pack.definition
    load_case_bits = 0  # The assumptions that decide which load cases there are.
    for hypothesis in definition.hypotheses.values():
        formulas = [hypothesis.at, hypothesis.wind_follows_pull_at]
        if hypothesis.breakage:
            formulas.append(hypothesis.breakage.two_at)
        load_case_bits |= _bits_read_by(sheet, "stop", formulas)

    bits_by_rule = {}
    for name, rule in definition.rules.items():
        if not rule.advisory:
            formulas = [rule.check, rule.when, rule.exempt, rule.advisory_when]
            bits_by_rule[name] = load_case_bits | _bits_read_by(sheet, rule.each, formulas)

    rules = {}
    for figure in figures:
        own_bits = figure.assumption_bits
        rules[figure] = [name for name, bits in bits_by_rule.items() if bits & own_bits]
    return rules


def _bits_read_by(sheet: Sheet, subject: str, formulas: list[str | None]) -> int:
    """The assumptions that any of these formulas rests on, in any row."""
    bits = 0
    for formula in formulas:
        if formula:
            bits |= sheet.evaluate(subject, parse(formula)).marks.anywhere
    return bits


def _bits_of_parameter(sheet: Sheet, name: str) -> int:
    """The bits that mark what rests on a parameter, or 0 if nothing does."""
    return sheet.assumptions.named(f"parameters.{name}")


def _assumed_parameters(sheet: Sheet) -> Iterator[AssumedFigure]:
    for name, parameter in sheet.pack.definition.parameters.items():
        plausible = parameter.plausible
        bits = _bits_of_parameter(sheet, name)
        if not plausible or not bits or name in sheet.replaced:
            continue
        if plausible.relative:
            # A parameter has a single value, so its range can be given in its own unit.
            low, high = sorted(factor * parameter.value for factor in plausible.range)
            plausible = plausible.model_copy(update={"range": (low, high), "relative": False})
        yield AssumedFigure(
            name=name,
            value=parameter.value,
            title=parameter.title or verbatim(name),
            unit=unit_of(name, parameter.unit),
            plausible=plausible,
            assumption_bits=bits,
        )


def _assumed_quantities(sheet: Sheet) -> Iterator[AssumedFigure]:
    for subject, definition in sheet.pack.subjects.items():
        for name, term in definition.quantities.items():
            figure = _assumed_quantity(sheet, subject, name, term)
            if figure:
                yield figure


def _assumed_quantity(sheet: Sheet, subject: str, name: str, term: Term) -> AssumedFigure | None:
    """A quantity as a figure, if it has a range, was read, and is assumed in some row."""
    if not term.plausible or not sheet.has_computed(subject, name):
        return None
    column = sheet.column(subject, name)
    size = sheet.table(subject).size
    bits = _bits_of_quantity(sheet, subject, name, term)
    values = spread(column.values, size)
    assumed_rows = spread(np.asarray(column.marks.any_of(bits)), size) & ~np.isnan(values)
    if not assumed_rows.any():
        return None

    if term.plausible.relative:
        value = 1.0
        unit = ""
    else:
        value = float(np.median(values[assumed_rows]))
        unit = unit_of(name, term.unit)
    title = term.title or verbatim(name)
    return AssumedFigure(
        f"{subject}.{name}", value, title, unit, term.plausible, bits, assumed_rows
    )


def _bits_of_quantity(sheet: Sheet, subject: str, name: str, term: Term) -> int:
    """The bits that mark a quantity as assumed itself, and not as computed from an assumption.

    They are those of its own default or, if it comes straight from the catalog, of assumed items.
    """
    has_no_formula = not term.formula and not term.default
    bits = 0
    for assumption in sheet.assumptions.decode(sheet.column(subject, name).marks.anywhere):
        is_own_default = assumption.id == f"{subject}.{name}"
        is_catalog_item = assumption.kind == "catalog" and has_no_formula
        if assumption.basis == "assumed" and (is_own_default or is_catalog_item):
            bits |= sheet.assumptions.bit(assumption)
    return bits


def _varied_column(figure: AssumedFigure, value: float, column: Floats) -> Floats:
    """A quantity's column with the new value, or the new factor, in its assumed rows."""
    varied = column * value if figure.plausible.relative else value
    return np.where(np.asarray(figure.assumed_rows), varied, column)

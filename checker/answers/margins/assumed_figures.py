"""The assumed figures that a report rests on, and its sheet with other values for them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial, reduce
from operator import or_

import numpy as np

from checker.common.language import Text, verbatim
from checker.common.units import unit_of
from checker.network.table import Flags, Floats
from checker.packs.expression import parse
from checker.packs.schema import Plausible
from checker.sheet.column import spread
from checker.sheet.sheet import Sheet


@dataclass(frozen=True)
class AssumedFigure:
    name: str
    """A parameter's own, or `subject.quantity`."""
    value: float
    """1 where its range is relative."""
    title: Text = field(compare=False)
    unit: str = field(compare=False)
    plausible: Plausible = field(compare=False)
    grounds: int = field(compare=False)
    assumed: Flags | None = field(default=None, compare=False)
    """Of a quantity: the rows for which nobody stated it."""

    @property
    def ends(self) -> list[float]:
        low, high = self.plausible.range
        return [low] * (low < self.value) + [high] * (high > self.value)


def assumed_figures(sheet: Sheet) -> list[AssumedFigure]:
    """Of a sheet that has been evaluated: what no rule read is left out."""
    return [*_parameters(sheet), *_quantities(sheet)]


def without_range(sheet: Sheet) -> list[tuple[str, Text]]:
    """The assumed parameters that were read and cannot be varied, as their pack gives no range."""
    return [
        (name, parameter.title or verbatim(name))
        for name, parameter in sheet.pack.definition.parameters.items()
        if sheet.pack.basis_of(parameter) == "assumed"
        and not (parameter.plausible or name in sheet.replaced)
        and sheet.ledger.named(f"parameters.{name}")
    ]


def sheet_with(sheet: Sheet, values: Mapping[AssumedFigure, float]) -> Sheet:
    parameters, quantities = {}, {}
    for figure, value in values.items():
        subject, _, name = figure.name.rpartition(".")
        if subject:
            quantities[subject, name] = partial(_moved, figure, value)
        else:
            parameters[name] = value
    return sheet.varied(parameters, quantities)


def rules_resting_on(sheet: Sheet, figures: list[AssumedFigure]) -> dict[AssumedFigure, list[str]]:
    """The binding rules that read each figure, on any row. One that picks cases bears on all."""
    definition = sheet.pack.definition

    def grounds(subject: str, *formulas: str | None) -> int:
        columns = (sheet.evaluate(subject, parse(formula)) for formula in formulas if formula)
        return reduce(or_, (column.marks.anywhere for column in columns), 0)

    picking = 0
    for case in definition.hypotheses.values():
        two_at = case.breakage.two_at if case.breakage else None
        picking |= grounds("stop", case.at, case.wind_follows_pull_at, two_at)
    read = {
        name: picking | grounds(rule.each, rule.check, rule.when, rule.exempt, rule.advisory_when)
        for name, rule in definition.rules.items()
        if not rule.advisory
    }
    return {f: [name for name in read if read[name] & f.grounds] for f in figures}


def _parameters(sheet: Sheet) -> Iterator[AssumedFigure]:
    for name, parameter in sheet.pack.definition.parameters.items():
        plausible, grounds = parameter.plausible, sheet.ledger.named(f"parameters.{name}")
        if plausible and grounds and name not in sheet.replaced:
            if plausible.relative:
                low, high = sorted(factor * parameter.value for factor in plausible.range)
                plausible = plausible.model_copy(update={"range": (low, high), "relative": False})
            title, unit = parameter.title or verbatim(name), unit_of(name, parameter.unit)
            yield AssumedFigure(name, parameter.value, title, unit, plausible, grounds)


def _quantities(sheet: Sheet) -> Iterator[AssumedFigure]:
    for subject, described in sheet.pack.subjects.items():
        for name, term in described.quantities.items():
            if not (term.plausible and sheet.has_computed(subject, name)):
                continue
            column, size = sheet.column(subject, name), sheet.table(subject).size
            grounds = sum(
                sheet.ledger.bit(ground)
                for ground in sheet.ledger.grounds(column.marks.anywhere)
                if ground.basis == "assumed"
                and (
                    ground.id == f"{subject}.{name}"
                    or (ground.kind == "catalog" and not (term.formula or term.default))
                )
            )
            values = spread(column.values, size)
            assumed = spread(np.asarray(column.marks.any_of(grounds)), size) & ~np.isnan(values)
            if assumed.any():
                relative = term.plausible.relative
                value = 1.0 if relative else float(np.median(values[assumed]))
                title, unit = (
                    term.title or verbatim(name),
                    unit_of(name, term.unit) * (not relative),
                )
                key = f"{subject}.{name}"
                yield AssumedFigure(key, value, title, unit, term.plausible, grounds, assumed)


def _moved(figure: AssumedFigure, value: float, values: Floats) -> Floats:
    moved = values * value if figure.plausible.relative else value
    return np.where(np.asarray(figure.assumed), moved, values)

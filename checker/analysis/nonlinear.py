"""The tensions of the cables that a design asks to have computed by stress-strain curves.

The method is in `physics/stress_strain.py`. This file feeds it from the sheet, one conductor at a
time, and turns its stresses back into tensions.
"""

from typing import NamedTuple

import numpy as np

from checker.design.materials import Curves
from checker.network.table import Floats, Rows
from checker.physics.stress_strain import Composite, Curve, Metal, Weather
from checker.sheet.column import Column
from checker.sheet.sheet import Sheet

_MPA_PER_DAN_MM2 = 10


class _StrungConductor(NamedTuple):
    """The nonlinear cables of one conductor. Each array has a row for each cable."""

    cables: Rows
    composite: Composite
    reference_c: float
    """The temperature at which the curves were measured."""
    dan_per_mpa: Floats
    length_ratio: Floats
    """The new, unstressed wire's length over the span's."""
    weather: Weather
    """With a column for each of the pack's states."""
    daily: Weather
    heavy: Weather
    """The state that stretches the wire most."""


def nonlinear_tensions(sheet: Sheet) -> dict[str, Column]:
    """Each cable's horizontal tension in each state; NaN for a linear cable."""
    is_initial = sheet.flags("state", "initial")
    tension_dan = np.full((sheet.table("cable").size, len(is_initial)), np.nan)
    for strung in sheet.once(_strung_conductors):
        composite = strung.composite
        new_mpa = composite.tension(strung.length_ratio, strung.weather)
        aged_mpa = composite.final_tension(
            strung.length_ratio, strung.weather, strung.daily, strung.heavy
        )
        tension_dan[strung.cables] = np.where(is_initial, new_mpa, aged_mpa) * strung.dan_per_mpa
    return {"tension.nonlinear_dan": Column(tension_dan.ravel())}


def as_strung_dan(sheet: Sheet, temperatures_c: list[int]) -> Floats:
    """The bare, new wire's tension, by cable and temperature; NaN for a linear cable."""
    tension_dan = np.full((sheet.table("cable").size, len(temperatures_c)), np.nan)
    for strung in sheet.once(_strung_conductors):
        weather = Weather(strung.daily.load_mpa, np.array(temperatures_c) - strung.reference_c)
        tension_mpa = strung.composite.tension(strung.length_ratio, weather)
        tension_dan[strung.cables] = tension_mpa * strung.dan_per_mpa
    return tension_dan


def composite_of(curves: Curves) -> Composite:
    """A catalog's curves, in the form that the physics takes."""
    metals = []
    for metal in (curves.aluminium, curves.steel):
        if metal is None:
            continue
        metals.append(
            Metal(
                initial=Curve(metal.initial_mpa, metal.initial_limit_mpa),
                creep=Curve(metal.creep_mpa, metal.creep_limit_mpa),
                modulus_gpa=metal.modulus_gpa,
                compression_gpa=metal.compression_gpa,
                expansion_per_c=metal.expansion_per_c,
            )
        )
    return Composite(tuple(metals))


def _strung_conductors(sheet: Sheet) -> list[_StrungConductor]:
    is_nonlinear = sheet.numbers("cable", "nonlinear") == 1
    conductor = sheet.rows("cable", "conductor")
    conductors = []
    for row in np.unique(conductor[is_nonlinear]):
        curves = sheet.table("conductor").records[row].curves
        if curves:
            cables = np.flatnonzero(is_nonlinear & (conductor == row))
            conductors.append(_strung_conductor(sheet, cables, curves))
    return conductors


def _strung_conductor(sheet: Sheet, cables: Rows, curves: Curves) -> _StrungConductor:
    """Finds the length at which each cable must be strung to end at its daily tension."""

    def by_state(formula: str) -> Floats:
        return sheet.numbers("tension", formula).reshape(sheet.table("cable").size, -1)[cables]

    dan_per_mpa = by_state("cable.conductor.area_mm2")[:, :1] / _MPA_PER_DAN_MM2
    weather = Weather(
        load_mpa=by_state("unit_load_dan_per_m * cable.ruling_span_m") / dan_per_mpa,
        warming_c=by_state("state.temperature_c") - curves.reference_c,
    )
    daily = _where_greatest(weather, by_state("state.name == 'daily'"))
    heavy = _where_greatest(weather, by_state("unit_load_dan_per_m if state.stretches else 0"))
    composite = composite_of(curves)
    daily_mpa = by_state("cable.daily_tension_dan")[:, :1] / dan_per_mpa
    length_ratio = composite.length_ratio_for(daily_mpa, daily, heavy)
    return _StrungConductor(
        cables, composite, curves.reference_c, dan_per_mpa, length_ratio, weather, daily, heavy
    )


def _where_greatest(weather: Weather, score: Floats) -> Weather:
    """For each cable, the weather of the state in which its score is greatest."""
    state = np.argmax(score, axis=1, keepdims=True)
    return Weather(
        load_mpa=np.take_along_axis(weather.load_mpa, state, axis=1),
        warming_c=np.take_along_axis(weather.warming_c, state, axis=1),
    )

"""Tensions of the cables that are computed by their stress-strain curves."""

from typing import NamedTuple

import numpy as np

from checker.design.materials import Curves
from checker.network.table import Floats, Rows
from checker.physics.stress_strain import Composite, Curve, Metal, Weather
from checker.sheet.column import Column
from checker.sheet.sheet import Sheet

_MPA_PER_DAN_MM2 = 10


class _Strung(NamedTuple):
    """The cables of one conductor, as a column. Their weather has a column for each state."""

    cables: Rows
    composite: Composite
    reference_c: float
    dan_per_mpa: Floats
    length: Floats
    weather: Weather
    daily: Weather
    heavy: Weather


def nonlinear_tensions(sheet: Sheet) -> dict[str, Column]:
    initial = sheet.flags("state", "initial")
    tension_dan = np.full((sheet.table("cable").size, len(initial)), np.nan)
    for one in sheet.once(_strung):
        new = one.composite.tension(one.length, one.weather)
        aged = one.composite.final_tension(one.length, one.weather, one.daily, one.heavy)
        tension_dan[one.cables] = np.where(initial, new, aged) * one.dan_per_mpa
    return {"tension.nonlinear_dan": Column(tension_dan.ravel())}


def as_strung_dan(sheet: Sheet, temperatures_c: list[int]) -> Floats:
    """The bare, new wire's tension, by cable and temperature; NaN for a linear cable."""
    tension_dan = np.full((sheet.table("cable").size, len(temperatures_c)), np.nan)
    for one in sheet.once(_strung):
        weather = Weather(one.daily.load, np.array(temperatures_c) - one.reference_c)
        tension_dan[one.cables] = one.composite.tension(one.length, weather) * one.dan_per_mpa
    return tension_dan


def _strung(sheet: Sheet) -> list[_Strung]:
    nonlinear, conductor = (
        sheet.numbers("cable", "nonlinear") == 1,
        sheet.rows("cable", "conductor"),
    )
    records = sheet.table("conductor").records
    return [
        _of_conductor(sheet, np.flatnonzero(nonlinear & (conductor == row)), records[row].curves)
        for row in np.unique(conductor[nonlinear])
        if records[row].curves
    ]


def _of_conductor(sheet: Sheet, cables: Rows, curves: Curves) -> _Strung:
    def by_state(formula: str) -> Floats:
        return sheet.numbers("tension", formula).reshape(sheet.table("cable").size, -1)[cables]

    dan_per_mpa = by_state("cable.conductor.area_mm2")[:, :1] / _MPA_PER_DAN_MM2
    weather = Weather(
        by_state("unit_load_dan_per_m * cable.ruling_span_m") / dan_per_mpa,
        by_state("state.temperature_c") - curves.reference_c,
    )

    def where_most(score: Floats) -> Weather:
        state = np.argmax(score, axis=1, keepdims=True)
        return Weather(*(np.take_along_axis(figure, state, axis=1) for figure in weather))

    daily = where_most(by_state("state.name == 'daily'"))
    heavy = where_most(by_state("unit_load_dan_per_m if state.stretches else 0"))
    composite = composite_of(curves)
    daily_mpa = by_state("cable.daily_tension_dan")[:, :1] / dan_per_mpa
    length = composite.length_for(daily_mpa, daily, heavy)
    return _Strung(
        cables, composite, curves.reference_c, dan_per_mpa, length, weather, daily, heavy
    )


def composite_of(curves: Curves) -> Composite:
    return Composite(
        tuple(
            Metal(
                Curve(metal.initial_mpa, metal.initial_limit_mpa),
                Curve(metal.creep_mpa, metal.creep_limit_mpa),
                metal.modulus_gpa,
                metal.compression_gpa,
                metal.expansion_per_c,
            )
            for metal in (curves.aluminium, curves.steel)
            if metal
        )
    )

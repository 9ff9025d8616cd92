"""The sheet's tables of hypotheses and of load cases.

A hypothesis is a pack's rule for loading a structure, such as "the maximum wind" or "one wire
broken". It can fall on a structure in several ways: the wind has a direction, and any of the wires
may be the one that breaks. Each way is a load case, and this file lists them all.
"""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

import numpy as np

from checker.network.table import NO_ROW, Flags, Floats, Rows, Table, expand_counts, owned_rows
from checker.packs.schema import Breakage, Hypothesis, WeatherState
from checker.sheet.column import Column
from checker.sheet.sheet import Methods, Sheet

# These many directions come within 1 % of the worst. Beside a broken wire the wind counts for less.
_WINDS = 36
_WINDS_WITH_A_BREAK = 18
_SKEWED_WINDS = 16
# This keeps a direction off the normal of a route, where its sense is undecided.
_NUDGE_DEG = 0.01


@dataclass(frozen=True)
class _Cases:
    """Load cases as columns, with one row for each case."""

    structure: Rows
    hypothesis: Rows
    along_state: Rows
    """The weather state in which the wires pull along the line."""
    broken: Rows
    """Two columns: the attachments of the wires that break, or NO_ROW."""
    broken_side: Rows
    """For each of them, 1 where the span ahead still pulls and -1 where the one behind does."""
    unbalance_deg: Floats
    """The direction in plan toward which the routes are pulled out of balance."""
    aim_deg: Floats
    """The wind's direction, where several are tried; NaN for the one that bends the pole most."""
    follows_pull: Flags
    """Whether the wind adds to the resultant of the wires' pulls."""

    @classmethod
    def plain(cls, structure: Rows, hypothesis: int, state: int) -> "_Cases":
        """One case for each of these structures, with no broken wire and no chosen wind."""
        size = len(structure)
        return cls(
            structure=structure,
            hypothesis=np.full(size, hypothesis),
            along_state=np.full(size, state),
            broken=np.full((size, 2), NO_ROW),
            broken_side=np.zeros((size, 2), np.intp),
            unbalance_deg=np.zeros(size),
            aim_deg=np.full(size, np.nan),
            follows_pull=np.zeros(size, bool),
        )

    @classmethod
    def joined(cls, parts: list["_Cases"]) -> "_Cases":
        """The cases of all the parts, one after another."""
        columns = []
        for field in fields(cls):
            columns.append(np.concatenate([getattr(part, field.name) for part in parts]))
        return cls(*columns)

    def take(self, rows: Rows) -> "_Cases":
        """The cases on these rows. A row that is named twice is repeated."""
        return _Cases(*(getattr(self, field.name)[rows] for field in fields(self)))


def _hypothesis_table(sheet: Sheet) -> Table:
    """One row for each of the pack's hypotheses."""
    hypotheses = sheet.pack.definition.hypotheses
    states = sheet.pack.states
    records = list(hypotheses.values())
    links = {
        "state": np.array([states.index(one.state) for one in records], np.intp),
        "wind": np.array([_wind_state(one, states) for one in records], np.intp),
    }
    names = list(hypotheses)
    columns: dict[str, Sequence[object]] = {
        "name": names,
        "reported_as": [one.reported_as or name for name, one in hypotheses.items()],
        "unbalanced": [one.unbalance is not None for one in records],
        "keeps_loads": [_keeps_loads(one) for one in records],
    }
    return Table(len(names), links, dict(columns), records, names)


def _wind_state(hypothesis: Hypothesis, states: Sequence[str]) -> int:
    if hypothesis.wind == "none":
        return NO_ROW
    return states.index(hypothesis.wind)


def _keeps_loads(hypothesis: Hypothesis) -> bool:
    """Whether the wires that are whole go on pulling as they did."""
    if hypothesis.unbalance is not None:
        return False
    return hypothesis.breakage is None or hypothesis.breakage.others == "loaded"


def _own_loadings(sheet: Sheet) -> dict[str, Column]:
    """Flags each state that a hypothesis names, and that the pack added or gave a load to."""
    definition = sheet.pack.definition
    named = set()
    for hypothesis in definition.hypotheses.values():
        named.update([hypothesis.state, hypothesis.wind, *hypothesis.along])
    own = set(definition.added_states)
    own.update(name for name, state in definition.states.items() if _states_a_load(state))
    flags = [name in named and name in own for name in sheet.pack.states]
    return {"state.own_loading": Column(np.array(flags, float))}


def _states_a_load(state: WeatherState) -> bool:
    return any([state.wind_share, state.wind_dan_m2, state.ice_mm, state.constant_dan_per_m])


def _case_table(sheet: Sheet) -> Table:
    """One row for each load case. A frame has consecutive rows, one for each of its poles."""
    # An empty first part gives the columns their types when the pack has no hypotheses.
    parts = [_Cases.plain(np.empty(0, np.intp), 0, 0)]
    for number, hypothesis in enumerate(sheet.pack.definition.hypotheses.values()):
        parts.append(_cases_of(sheet, number, hypothesis))
    cases = _Cases.joined(parts)

    pole_count = sheet.numbers("structure", "poles if by_pole else 1").astype(np.intp)
    row, pole = expand_counts(pole_count[cases.structure])
    cases = cases.take(row)
    links = {
        "first_pole": np.arange(len(row)) - pole,
        "structure": cases.structure,
        "hypothesis": cases.hypothesis,
        "along_state": cases.along_state,
        "first_broken": cases.broken[:, 0],
        "second_broken": cases.broken[:, 1],
    }
    columns = {
        "pole_number": pole + 1,
        "aim_deg": cases.aim_deg,
        "follows_pull": cases.follows_pull,
        "unbalance_deg": cases.unbalance_deg,
        "first_side": cases.broken_side[:, 0],
        "second_side": cases.broken_side[:, 1],
    }
    return Table(len(cases.structure), links, dict(columns))


def _cases_of(sheet: Sheet, number: int, hypothesis: Hypothesis) -> _Cases:
    """Every case of one hypothesis: by what the wires do, then by state, then by wind."""
    cases = _by_what_the_wires_do(sheet, number, hypothesis)
    cases = _in_each_along_state(sheet, cases, hypothesis)
    if sheet.flags("hypothesis", "span_by_span")[number]:
        return _in_each_skewed_wind(sheet, cases)
    if hypothesis.wind == "none":
        return cases
    return _in_each_wind(sheet, cases, hypothesis)


def _by_what_the_wires_do(sheet: Sheet, number: int, hypothesis: Hypothesis) -> _Cases:
    """The cases in which wires break, pull out of balance, or stay as they are."""
    state = sheet.pack.states.index(hypothesis.state)
    reviewed = sheet.flags("structure", "review")
    stops = sheet.flags("stop", hypothesis.at or "true") & sheet.flags("stop", "structure.review")
    if hypothesis.breakage:
        return _broken_wires(sheet, hypothesis.breakage, stops, number, state)
    if hypothesis.unbalance:
        return _unbalances(sheet, _structures_with(sheet, stops), number, state)
    if hypothesis.at is None:
        return _Cases.plain(np.flatnonzero(reviewed), number, state)
    return _Cases.plain(np.flatnonzero(_structures_with(sheet, stops)), number, state)


def _structures_with(sheet: Sheet, stops: Flags) -> Flags:
    """For each structure, whether any of these stops is at it."""
    size = sheet.table("structure").size
    return np.bincount(sheet.rows("stop", "structure")[stops], minlength=size) > 0


def _broken_wires(
    sheet: Sheet, breakage: Breakage, stops: Flags, hypothesis: int, state: int
) -> _Cases:
    """A case for each wire on either side, and for each pair at a stop where two may break."""
    attachment, side = _single_breaks(sheet, breakage, stops)
    one, other = _pairs_of_breaks(sheet, breakage, attachment)
    first = np.concatenate([np.arange(len(attachment)), one])
    second = np.concatenate([np.full(len(attachment), NO_ROW), other])

    structure = sheet.rows("attachment", "structure")[attachment[first]]
    chosen = np.column_stack([first, second])
    # NO_ROW is -1, so it picks the item that is appended here: no second wire.
    return replace(
        _Cases.plain(structure, hypothesis, state),
        broken=np.append(attachment, NO_ROW)[chosen],
        broken_side=np.append(side, 0)[chosen],
    )


def _single_breaks(sheet: Sheet, breakage: Breakage, stops: Flags) -> tuple[Rows, Rows]:
    """Each way in which one wire can break: its attachment, and the side that still pulls."""
    stop = sheet.rows("attachment", "stop")
    is_tensioned = sheet.flags("attachment", "not position.carried")
    attachment = np.repeat(np.flatnonzero(stops[stop] & is_tensioned), 2)
    side = np.tile([-1, 1], len(attachment) // 2)

    has_back = sheet.rows("attachment", "back")[attachment] != NO_ROW
    has_ahead = sheet.rows("attachment", "ahead")[attachment] != NO_ROW
    still_pulls = np.where(side > 0, has_ahead, has_back)
    # A terminal has one span, and the pack says whether its broken wire pulls or is gone.
    wanted = (has_back & has_ahead) | (still_pulls == (breakage.at_terminal == "pulls"))
    return attachment[wanted], side[wanted]


def _pairs_of_breaks(sheet: Sheet, breakage: Breakage, attachment: Rows) -> tuple[Rows, Rows]:
    """Each pair of single breaks, as places in `attachment`, of two wires at the same stop."""
    stop = sheet.rows("attachment", "stop")[attachment]
    may_pair = np.flatnonzero(sheet.flags("stop", breakage.two_at or "false")[stop])
    place, other = owned_rows(stop, sheet.table("stop").size, stop[may_pair])
    one = may_pair[place]
    distinct = attachment[one] < attachment[other]
    return one[distinct], other[distinct]


def _unbalances(sheet: Sheet, structures: Flags, hypothesis: int, state: int) -> _Cases:
    """The cases in which each route at a structure is pulled one way or the other.

    The combinations that can govern are those that agree with some direction in plan, and they
    change only where that direction crosses a route's normal. So one is taken past each normal.
    """
    structure = sheet.rows("stop", "structure")
    stop = np.repeat(np.flatnonzero(structures[structure]), 2)
    past_deg = np.tile([_NUDGE_DEG, 180 + _NUDGE_DEG], len(stop) // 2)
    cases = _Cases.plain(structure[stop], hypothesis, state)
    return replace(cases, unbalance_deg=sheet.numbers("stop", "turn_deg")[stop] + past_deg)


def _in_each_along_state(sheet: Sheet, cases: _Cases, hypothesis: Hypothesis) -> _Cases:
    """Repeats a dead end's cases in each state that the hypothesis names for the pull along it.

    Only a dead end can feel a difference between its two sides.
    """
    if not hypothesis.along:
        return cases
    states = np.array([sheet.pack.states.index(state) for state in hypothesis.along])
    dead_ends = sheet.flags("stop", "holds_pull and structure.routes == 1")
    is_dead_end = _structures_with(sheet, dead_ends)[cases.structure]
    row, place = expand_counts(np.where(is_dead_end, len(states), 1))
    cases = cases.take(row)
    return replace(cases, along_state=np.where(is_dead_end[row], states[place], cases.along_state))


def _in_each_skewed_wind(sheet: Sheet, cases: _Cases) -> _Cases:
    """Repeats each case with winds from all round, the first of them square on to the line."""
    cases = _round_the_compass(cases, np.full(len(cases.structure), _SKEWED_WINDS))
    broadside_deg = np.nan_to_num(sheet.numbers("structure", "broadside_deg"))
    return replace(cases, aim_deg=cases.aim_deg + broadside_deg[cases.structure])


def _in_each_wind(sheet: Sheet, cases: _Cases, hypothesis: Hypothesis) -> _Cases:
    """Repeats each case in every wind that could be the worst for some part of its structure.

    A lone pole takes only its worst wind. Each guy, and each pole of a frame, has a worst of its
    own, so those take the wind from both sides of one route, and from all round where routes meet.
    """
    has_one_route = sheet.flags("structure", "routes <= 1")
    needs_every_wind = sheet.flags("structure", "guyed or by_pole")
    follows_at = sheet.flags("stop", hypothesis.wind_follows_pull_at or "false")
    follows_pull = _structures_with(sheet, follows_at) & has_one_route
    worst = cases.take(np.flatnonzero((~needs_every_wind | follows_pull)[cases.structure]))
    worst = replace(worst, follows_pull=follows_pull[worst.structure])

    at_junctions = _WINDS_WITH_A_BREAK if hypothesis.breakage else _WINDS
    winds = np.where(needs_every_wind, np.where(has_one_route, 2, at_junctions), 0)
    return _Cases.joined([worst, _round_the_compass(cases, winds[cases.structure])])


def _round_the_compass(cases: _Cases, winds: Rows) -> _Cases:
    """Repeats each case with its number of winds, at even steps round the compass."""
    row, place = expand_counts(winds)
    return replace(cases.take(row), aim_deg=360 * place / winds[row])


CASES = Methods(
    tables={"hypothesis": _hypothesis_table, "case": _case_table},
    solvers={"state.own_loading": _own_loadings},
)

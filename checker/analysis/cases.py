"""Load cases: every way in which each hypothesis can fall on each structure."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

import numpy as np

from checker.network.table import NO_ROW, Flags, Floats, Rows, Table, expand_counts, owned_rows
from checker.network.weather_states import row_in_state
from checker.packs.schema import Breakage, Hypothesis
from checker.sheet.sheet import Methods, Sheet

# These many directions come within 1 % of the worst. Beside a broken wire the wind counts for less.
_WINDS, _WINDS_WITH_A_BREAK = 36, 18
_SKEWED_WINDS = 16
_NUDGE_DEG = 0.01  # keeps a direction off the normal of a route, where its sense is undecided


@dataclass(frozen=True)
class Cases:
    structure: Rows
    hypothesis: Rows
    along_state: Rows
    broken: Rows
    """Two columns of attachments, NOWHERE where no wire breaks."""
    broken_side: Rows
    """For each of them, 1 where the span ahead still pulls and -1 where the one behind does."""
    unbalance_deg: Floats
    aim_deg: Floats
    """One of several winds that are tried; NaN for the one that bends the pole most."""
    follows_pull: Flags

    def take(self, rows: Rows) -> "Cases":
        return Cases(*(getattr(self, field.name)[rows] for field in fields(self)))

    @classmethod
    def joined(cls, parts: list["Cases"]) -> "Cases":
        return cls(*(np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(cls)))


def _hypothesis_table(sheet: Sheet) -> Table:
    names = list(sheet.pack.definition.hypotheses)
    records = list(sheet.pack.definition.hypotheses.values())
    links = {
        "state": np.array([sheet.pack.states.index(h.state) for h in records], np.intp),
        "wind": np.array(
            [NO_ROW if h.wind == "none" else sheet.pack.states.index(h.wind) for h in records],
            np.intp,
        ),
    }
    columns: dict[str, Sequence[object]] = {
        "name": names,
        "reported_as": [h.reported_as or name for name, h in zip(names, records, strict=True)],
        "unbalanced": [h.unbalance is not None for h in records],
        "keeps_loads": [
            h.unbalance is None and (h.breakage is None or h.breakage.others == "loaded")
            for h in records
        ],
    }
    return Table(len(names), links, dict(columns), records, names)


def _case_table(sheet: Sheet) -> Table:
    hypotheses = sheet.pack.definition.hypotheses.values()
    parts = [_cases(sheet, number, hypothesis) for number, hypothesis in enumerate(hypotheses)]
    cases = Cases.joined([_plain(np.empty(0, np.intp), 0, 0), *parts])
    poles = sheet.numbers("structure", "poles if by_pole else 1").astype(np.intp)
    row, pole = expand_counts(poles[cases.structure])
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


def _load_table(sheet: Sheet) -> Table:
    """One row for each wire of the structure in each case."""
    cases = sheet.table("case")
    structures = sheet.table("structure").size
    case, attachment = owned_rows(
        sheet.rows("attachment", "structure"), structures, cases.links["structure"]
    )
    first, second = (
        cases.links[name][case] == attachment for name in ("first_broken", "second_broken")
    )

    stop = sheet.rows("attachment", "stop")[attachment]
    off_axis_deg = (
        sheet.given("case", "unbalance_deg")[case] - sheet.numbers("stop", "turn_deg")[stop]
    )
    side = np.where(np.sin(np.radians(off_axis_deg)) < 0, -1.0, 1.0)
    # At a terminal a wire can only pull toward its one span. Were it to pull against the
    # unbalance, two routes that end on one pole would cancel each other.
    side[(sheet.rows("attachment", "back")[attachment] == NO_ROW) & (side < 0)] = 0
    side[(sheet.rows("attachment", "ahead")[attachment] == NO_ROW) & (side > 0)] = 0
    side[first] = sheet.given("case", "first_side")[case[first]]
    side[second] = sheet.given("case", "second_side")[case[second]]
    states = len(sheet.pack.states)
    links = {
        "case": case,
        "hypothesis": cases.links["hypothesis"][case],
        "attachment": attachment,
        "pull": row_in_state(attachment, sheet.rows("case", "hypothesis", "state")[case], states),
        "along": row_in_state(attachment, _along_states(sheet, case, stop), states),
    }
    return Table(len(case), links, {"broken": first | second, "side": side})


def _fitting_load_table(sheet: Sheet) -> Table:
    """One row for each piece of equipment and each stated load of the structure in each case."""
    structure, structures = sheet.rows("case", "structure"), sheet.table("structure").size
    (with_item, item), (with_load, stated) = (
        owned_rows(sheet.rows(subject, "structure"), structures, structure)
        for subject in ("equipment", "stated_load")
    )
    case = np.concatenate([with_item, with_load])
    links = {
        "case": case,
        "hypothesis": sheet.rows("case", "hypothesis")[case],
        "equipment": np.concatenate([item, np.full(len(stated), NO_ROW)]),
        "stated_load": np.concatenate([np.full(len(item), NO_ROW), stated]),
    }
    return Table(len(case), links)


def _along_states(sheet: Sheet, case: Rows, stop: Rows) -> Rows:
    """Where routes meet, each pulls along its line in the state in which it pulls hardest."""
    state = sheet.rows("case", "along_state")[case]
    of_hypothesis = sheet.rows("case", "hypothesis")[case]
    at_junction = ~sheet.flags("stop", "structure.routes <= 1")[stop]
    for number, hypothesis in enumerate(sheet.pack.definition.hypotheses.values()):
        chosen = at_junction & (of_hypothesis == number)
        if hypothesis.along and chosen.any():
            moments = [
                sheet.numbers("stop", f"abs(attachments.sum({name}.along_dan * height_m))")
                for name in hypothesis.along
            ]
            states = np.array([sheet.pack.states.index(name) for name in hypothesis.along])
            state[chosen] = states[np.argmax(moments, axis=0)][stop[chosen]]
    return state


def _cases(sheet: Sheet, number: int, hypothesis: Hypothesis) -> Cases:
    state = sheet.pack.states.index(hypothesis.state)
    reviewed = sheet.flags("structure", "review")
    stops = sheet.flags("stop", hypothesis.at or "true") & sheet.flags("stop", "structure.review")
    if hypothesis.breakage:
        cases = _breaks(sheet, hypothesis.breakage, stops, number, state)
    elif hypothesis.unbalance:
        cases = _unbalances(sheet, _structures_of(sheet, stops), number, state)
    else:
        everywhere = hypothesis.at is None
        structures = np.flatnonzero(reviewed if everywhere else _structures_of(sheet, stops))
        cases = _plain(structures, number, state)
    cases = _in_each_along_state(sheet, cases, hypothesis)
    if sheet.flags("hypothesis", "span_by_span")[number]:
        cases = _round_the_compass(cases, np.full(len(cases.structure), _SKEWED_WINDS))
        from_deg = np.nan_to_num(sheet.numbers("structure", "broadside_deg"))
        return replace(cases, aim_deg=cases.aim_deg + from_deg[cases.structure])
    return cases if hypothesis.wind == "none" else _in_each_wind(sheet, cases, hypothesis)


def _plain(structure: Rows, hypothesis: int, state: int) -> Cases:
    size = len(structure)
    return Cases(
        structure,
        np.full(size, hypothesis),
        np.full(size, state),
        np.full((size, 2), NO_ROW),
        np.zeros((size, 2), np.intp),
        np.zeros(size),
        np.full(size, np.nan),
        np.zeros(size, bool),
    )


def _structures_of(sheet: Sheet, stops: Flags) -> Flags:
    size = sheet.table("structure").size
    return np.bincount(sheet.rows("stop", "structure")[stops], minlength=size) > 0


def _breaks(sheet: Sheet, breakage: Breakage, stops: Flags, hypothesis: int, state: int) -> Cases:
    """Every wire on either side, and every pair of one stop's wires where two may break."""
    stop, pulling = (
        sheet.rows("attachment", "stop"),
        sheet.flags("attachment", "not position.carried"),
    )
    attachment = np.repeat(np.flatnonzero(stops[stop] & pulling), 2)
    side = np.tile([-1, 1], len(attachment) // 2)
    spans = (sheet.rows("attachment", name)[attachment] != NO_ROW for name in ("back", "ahead"))
    has_back, has_ahead = spans
    still_pulls = np.where(side > 0, has_ahead, has_back)
    wanted = (has_back & has_ahead) | (still_pulls == (breakage.at_terminal == "pulls"))
    attachment, side = attachment[wanted], side[wanted]

    pairing = np.flatnonzero(sheet.flags("stop", breakage.two_at or "false")[stop[attachment]])
    position, other = owned_rows(stop[attachment], len(stops), stop[attachment[pairing]])
    distinct = attachment[pairing[position]] < attachment[other]
    first = np.concatenate([np.arange(len(attachment)), pairing[position][distinct]])
    second = np.concatenate([np.full(len(attachment), NO_ROW), other[distinct]])
    structure = sheet.rows("attachment", "structure")[attachment[first]]
    chosen = np.column_stack([first, second])
    broken, sides = np.append(attachment, NO_ROW)[chosen], np.append(side, 0)[chosen]
    return replace(_plain(structure, hypothesis, state), broken=broken, broken_side=sides)


def _unbalances(sheet: Sheet, structures: Flags, hypothesis: int, state: int) -> Cases:
    """Each route is pulled one way or the other.

    The combinations that can govern are those that agree with some direction in plan, and they
    change only where that direction crosses a route's normal. So one is taken past each normal.
    """
    structure = sheet.rows("stop", "structure")
    stop = np.repeat(np.flatnonzero(structures[structure]), 2)
    past_deg = np.tile([_NUDGE_DEG, 180 + _NUDGE_DEG], len(stop) // 2)
    cases = _plain(structure[stop], hypothesis, state)
    return replace(cases, unbalance_deg=sheet.numbers("stop", "turn_deg")[stop] + past_deg)


def _in_each_along_state(sheet: Sheet, cases: Cases, hypothesis: Hypothesis) -> Cases:
    """Only a dead end can feel a difference between its two sides."""
    if not hypothesis.along:
        return cases
    states = np.array([sheet.pack.states.index(state) for state in hypothesis.along])
    differs = _structures_of(sheet, sheet.flags("stop", "holds_pull and structure.routes == 1"))[
        cases.structure
    ]
    row, place = expand_counts(np.where(differs, len(states), 1))
    cases = cases.take(row)
    return replace(cases, along_state=np.where(differs[row], states[place], cases.along_state))


def _in_each_wind(sheet: Sheet, cases: Cases, hypothesis: Hypothesis) -> Cases:
    """A lone pole takes its worst wind. Each guy, and each pole of a frame, has a worst of its own.

    So those take the wind from both sides of one route, and from all round where routes meet.
    """
    single = sheet.flags("structure", "routes <= 1")
    swept = sheet.flags("structure", "guyed or by_pole")
    follows = _structures_of(sheet, sheet.flags("stop", hypothesis.wind_follows_pull_at or "false"))
    follows &= single
    worst = cases.take(np.flatnonzero((~swept | follows)[cases.structure]))
    worst = replace(worst, follows_pull=follows[worst.structure])

    at_junctions = _WINDS_WITH_A_BREAK if hypothesis.breakage else _WINDS
    winds = (np.where(single, 2, at_junctions) * swept)[cases.structure]
    return Cases.joined([worst, _round_the_compass(cases, winds)])


def _round_the_compass(cases: Cases, winds: Rows) -> Cases:
    row, place = expand_counts(winds)
    return replace(cases.take(row), aim_deg=360 * place / winds[row])


CASES = Methods(
    {
        "hypothesis": _hypothesis_table,
        "case": _case_table,
        "load": _load_table,
        "fitting_load": _fitting_load_table,
    }
)

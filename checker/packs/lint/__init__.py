"""Finds likely mistakes in a pack that loads: it would give verdicts, but not its author's.

A `Pack` goes in, and warnings come out, each with its file and line. `apoyo packs validate` prints
them, and every check under a user's pack notes them. Start at `lint_pack`, below, which runs:

- `unit_check.py`, for formulas that mix units, with the algebra of `formula_units.py`;
- `unused.py`, for entries that nothing reads;
- `overruled.py`, for figures that a `max` or a `min` never lets through;
- `own_entries.py`, for names that are defined twice or that clash with Apoyo's.
"""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from checker.common.problems import Problem
from checker.packs.consistency import Fault
from checker.packs.lint.overruled import overruled_figures
from checker.packs.lint.own_entries import defined_twice, renamed_entries
from checker.packs.lint.unit_check import unit_mismatches
from checker.packs.lint.unused import unused_entries
from checker.packs.merging import merge
from checker.packs.pack import Pack
from checker.packs.site_fields import known_packs


def lint_pack(pack: Pack, libraries: Sequence[Path] = ()) -> list[Problem]:
    """The warnings about a pack. A snapshot gets none, as it has no files to point at."""
    if not pack.layers:
        return []
    faults = [
        *unit_mismatches(pack),
        *_unused_even_by_descendants(pack, libraries),
        *overruled_figures(pack),
        *defined_twice(pack),
        *renamed_entries(pack),
    ]
    document = merge(pack.layers)
    warnings = []
    for path, cause in faults:
        warnings.append(replace(document.problem(path, cause), severity="warning"))
    return list(dict.fromkeys(warnings))


def _unused_even_by_descendants(pack: Pack, libraries: Sequence[Path]) -> list[Fault]:
    """An entry may be there for the packs that extend this one. They are loaded only if need be."""
    if not list(unused_entries(pack, descendants=())):
        return []
    descendants = [other for other in known_packs(libraries) if pack.id in other.lineage[:-1]]
    return list(unused_entries(pack, descendants))

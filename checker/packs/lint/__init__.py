"""What a pack that loads may still have wrong: it would give verdicts, but not its author's."""

from collections.abc import Sequence
from pathlib import Path

from checker.common.problems import Problem
from checker.packs.layers import merge
from checker.packs.lint.overruled import overruled
from checker.packs.lint.own_entries import defined_twice, set_apart
from checker.packs.lint.unit_check import unit_slips
from checker.packs.lint.unused import unused
from checker.packs.pack import Pack
from checker.packs.site_fields import known_packs


def lint_pack(pack: Pack, libraries: Sequence[Path] = ()) -> list[Problem]:
    """Nothing for a snapshot, which has no files to point at."""
    if not pack.layers:
        return []
    document = merge(pack.layers)
    idle = list(unused(pack, ()))
    if idle:  # it may be there for those that extend the pack
        idle = list(unused(pack, [p for p in known_packs(libraries) if pack.id in p.lineage[:-1]]))
    found = (*unit_slips(pack), *idle, *overruled(pack), *defined_twice(pack), *set_apart(pack))
    return list(dict.fromkeys(document.problem(path, cause) for path, cause in found))

"""Sizing: the cheapest changes that make a design pass, found by trying them.

A project and its packs go into `size`. A `Sizing` comes out, with the mended design, each change
with its cost and the verdicts that it mends, and what still fails. docs/sizing.md describes it for
users.

Read `attempt.py` first: it says in which order the remedies are tried. Then:

- `strategy.py` makes the attempts and has the last word on them, within the `limits.py`.
- `tension_search.py`, `wire_search.py` and `structure_search.py` each look for one kind of remedy.
  `parts.py` says which of them takes up a rule.
- `plans.py` and `overloads.py` work out how strong a support must be, so that few are tried.
- `pole_options.py`, `guy_options.py`, `assembly_options.py` and `added_poles.py` list what may be
  tried, and `costs.py` prices it.
- `checked_design.py` and `failures.py` hold a design and what is wrong with it.
- `trial_queue.py` runs many searches together, so that they share each evaluation.
- `proposal.py` and `changes.py` report the outcome.
"""

from checker.answers.sizing.proposal import Sizing
from checker.answers.sizing.strategy import size

__all__ = ["Sizing", "size"]

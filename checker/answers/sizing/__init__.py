"""Sizing: the lightest changes that make a design pass, found by trying them.

A project and its packs go into `size`. A `Sizing` comes out, with the mended design, each change
and the verdicts that it mends, and what still fails. docs/sizing.md describes it for users.

Read `strategy.py` first: it says in which order the remedies are tried. Then:

- `tension_search.py`, `span_search.py` and `structure_search.py` each look for one kind of remedy.
- `pole_options.py` and `guy_options.py` list the poles, foundations and guys that may be tried.
- `checked_design.py` and `failures.py` hold a design and what is wrong with it.
- `trial_queue.py` runs many searches together, so that they share each evaluation.
- `proposal.py` and `changes.py` report the outcome.
"""

from checker.answers.sizing.proposal import Sizing
from checker.answers.sizing.strategy import size

__all__ = ["Sizing", "size"]

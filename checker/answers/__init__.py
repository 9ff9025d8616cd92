"""Answers to the questions that a reviewer or a designer asks once a design has been checked.

A project or its reports go in. An answer comes out, as objects or as JSON, for `checker.reports`
and the desk to print. Each question has a package of its own, which is the place to start reading:

- `explanation`: how was this verdict calculated?
- `comparison`: where do two operators' packs differ, and what did a revision change?
- `sizing`: which changes would make the design pass?
- `margins`: which verdicts hang on a figure that was only assumed?

The modules here let sizing and the desk try a change cheaply. Read `trials.py` first. It takes an
`Edit` (`edits.py`), finds how far it is felt (`neighbourhood.py`), and checks a copy of only that
part of the design (`excerpts.py`).
"""

"""The parts of a check that a pack's formulas cannot say: tables of load cases, and solvers.

A project and a pack go in, and a `Sheet` comes out, on which any quantity can be asked for. Most
quantities are formulas in `rules/mechanics`. Those that need a search or an iteration are marked
there as a solver's, and are worked out here by calls to `checker.physics`.

Read `analyse.py` first. Then, in the order of the calculation:

- `stringing.py` and `nonlinear.py` find the wires' tensions.
- `cases.py` lists the load cases, and `loads.py` what bears on the structure in each.
- `wind_direction.py` finds the worst wind at a junction.
- `counted_guys.py` places guys that were only counted, and `guy_loads.py` loads every guy.
- `shafts.py` turns load cases into the pole solver's input, and `response.py` reads its answers.

`stringing_table.py` is apart: it makes the crew's table of sags for the reports.
"""

"""The first step in reading a table: deciding what each of its columns holds.

In goes a worksheet, and out comes a `TablePlan`. Read `planner.py` first. It finds the table with
`header.py`, and takes each column's field from the user or a known layout (`layouts.py`), or else
from its header and the look of its cells (`assignment.py` and `clues.py`). `unread.py` judges the
columns that are left over, and `unread_cells.py` their cells. The user's `values` are applied by
`user_codes.py` before all that, and their `only` by `row_choice.py`.
"""

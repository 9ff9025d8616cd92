"""The second step in reading a table: turning its cells into values, with no more guessing.

In go a worksheet and its `TablePlan`, and out comes a `Record` for each row. Read `records.py`
first; it reads each cell with `values.py`. `site_and_catalog.py` reads the two kinds of sheet that
are lists of keys and values, and so have no plan. `row_warnings.py` tells the reviewer of hidden
rows, comments and the like.
"""

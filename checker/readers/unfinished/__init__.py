"""Finds all that was understood of a file, even one that `check` would refuse, and what is left.

A user's file and defaults go in. Out comes a design with a mark on each cell that the user has yet
to settle or, if no design can be made of the file, its own rows with their problems.
`reports/design_workbook` writes either as a workbook.

Read `understanding.py` first, and then `marks.py`.
"""

"""Writes a design as an Excel workbook that Apoyo reads back, or the same workbook left blank.

A design and a catalog go in, and the bytes of an .xlsx file come out. The workbook is in Spanish.
Its sheets and columns are those that the table reader knows, in `readers/tables/fields.py`, so a
field that is added there appears here too. What the user has yet to settle is marked, as
`readers/unfinished` found it.

Read `contents.py` first, which says what each sheet holds. `writing.py` says how it looks, and
`cells.py` writes the cells and their marks. `converting.py` takes a file all the way to a workbook,
and turns to `own_rows.py` if the file gave no design.
"""

"""Writes a design as an Excel workbook that Apoyo reads back, or the same workbook left blank.

A design and a catalog go in, and the bytes of an .xlsx file come out. The workbook is in Spanish.
Its sheets and columns are those that the table reader knows, in `readers/tables/fields.py`, so a
field that is added there appears here too.

Read `contents.py` first, which says what each sheet holds. `writing.py` says how it looks.
"""

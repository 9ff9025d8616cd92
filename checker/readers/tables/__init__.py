"""Turns the worksheets of a designer's own table into a design.

In go worksheets, from `files/` or from a map that `maps/` has laid out as a table. Out come a
design in format 1, not yet validated, the plan of its columns, and remarks on what was not read.

Read `workbook.py` first. Once `sorted_sheets.py` has said what each sheet is, it takes the tables
through three steps, each with a folder of its own:

1. `columns/` finds each table and decides what field each of its columns holds.
2. `cells/` reads the cells by that plan, and makes a record of each row.
3. `routes/` puts the records together as structures and routes.

All three rest on `fields.py` (what a column can hold), `vocabulary.py` (what headers mean) and
`notation.py` (what cells mean). The words that they know are in the YAML files of this folder, so a
new header needs no Python. `table_errors.py` words later errors by cell and column.
"""

"""The last step in reading a table: putting its rows together as structures and routes.

In go the `Record`s of all the sheets, and out come the `structures` and `routes` of a design. Read
`builder.py` first. It calls the others in about this order:

- `twins.py` gives one name to a structure that has two.
- `titles.py` takes what the rows above a table say of all of it.
- `chosen_rows.py` leaves out the rows that the user does not choose.
- `shorthand.py` turns a table's own ways of saying things into the design's fields.
- `links.py` puts rows of spans, and rows that name their previous structure, in the line's order.
- `runs.py` cuts the rows into runs, each the stops of one route.
- `strays.py` sets aside the rows that no span reaches.
- `assemblies.py` and `geometry.py` complete each run's assemblies, spans and angles.
- `circuits.py` makes a route of each circuit of a run, with `circuit_assumptions.py`.

`side_notes.py` and `free_texts.py` account for what is said beside the columns, and for what
`bills.py` finds in a bill of quantities.

`merging.py` joins the rows that speak of one thing, for all of them. `row_doubts.py` and
`question_doubts.py` carry along the text that was not understood.

`coordinates.py` comes later, once the coordinates are in metres, and squares them with the spans
and angles. `rejoining.py` joins the routes of a converted workbook that an unknown conductor had
cut.
"""

"""The engine: a lazy spreadsheet that evaluates a pack's formulas over a network's tables.

A network and a pack go in. Columns come out, each with a value for every row of a table and with
the assumptions that each value rests on. The sheet knows columns and links, and nothing of poles.

Read `sheet.py` first: it finds and keeps each column. Then:

- `evaluator.py` runs one formula, with `functions.py` and `lookup.py` for its calls and tables.
- `sparing.py` works a formula on only the rows that need it, where those are few of very many.
- `column.py` holds the values, and `marks.py` the assumptions of each row, as bits.
- `assumptions.py` says what each bit means, and `provenance.py` decides which ones a value gets.
- `questions.py` marks the values that rest on something which the design may yet answer.
- `variants.py` has the sheet of the margins, whose copies share what a changed figure cannot reach.
"""

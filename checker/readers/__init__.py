"""Reads a design in whatever form its designer has it: YAML, JSON, a spreadsheet or a map.

In go the bytes of a user's file and, if there is one, of a defaults file. Out comes a design in
format 1, with notes on how it was read and a list of what was not read. A file that cannot be used
raises an `InputError` that holds every problem found.

Read `reading.py` first, and then `opening.py`, which validates the design and makes it a project.

- `formats.py` tells what kind of file came, and `files/` opens it as worksheets or map layers.
- `maps/` turns layers into a table of structures, and brings any coordinates to local metres.
- `tables/` turns worksheets into a design. `layouts/` describes known programs' exports for it.
- `defaults.py` supplies what a file lacks, and `geometry_checks.py` looks for unlikely shapes.
- `remarks.py`, `located_tree.py` and `column_plan.py` hold the types that all of these share.
"""

"""Gives meaning to maps: which points are structures, which lines are routes, and where they are.

Layers of shapes from `checker.readers.files` go in. A worksheet with one row for each stop comes
out, and `checker.readers.tables` reads that like any designer's table.

Read `map_table.py` first. It calls the steps in order:

1. `layer_systems.py` brings the layers to one system, and `layers.py` chooses among them, by the
   user's `settings.py`. `buried_lines.py` sets aside what is not overhead, `scenery.py` the roads
   among the lines, and `broken_shapes.py` the vertices that have no usable position.
   `guy_folders.py` makes a layer of a KML folder of guys.
2. `attributes.py`, `inherited_attributes.py`, `guys_and_equipment.py` and `line_attributes.py`
   give each shape its name and attributes. `loose_text.py` reads names, labels and descriptions.
3. `tracing.py` turns lines into routes, with `structure_points.py`, `drawn_routes.py`,
   `chosen_shapes.py` and `near_misses.py`.
4. `shape_doubts.py` writes what was not understood into the table, as doubts of its own poles and
   spans, and `unread_layers.py` reports whatever was left out. `general_notes.py` hands the
   table the prose that belongs to no shape.

`positions.py`, `projection.py` and `coordinate_systems.py` serve any design, drawn or not: they
turn a map's coordinates into metres on the ground.
"""

"""Lays a design out as tables of arrays, once, for all the packs to compute on.

A validated `Design` and its `Catalog` go in. A `Project` comes out, whose `Network` has a table for
each kind of row: structures, stops, spans, wires and so on. A design that cannot be laid out is
refused with an InputError. Nothing here opens a user's file or knows a norm.

Read `table` first, and then `network`, whose `build_network` calls the other modules in order. Each
of those adds a few tables, and its docstring says what their rows are. `rules/mechanics` declares
the same tables, links and columns as the vocabulary of the packs.
"""

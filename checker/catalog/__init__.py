"""The materials that a design may name, and the ways in which designers write their names.

The YAML files of `catalogs/` and of users' libraries go in, and a `Catalog` comes out. It turns a
written name, such as `PH 12/1050 kg-f`, into one item, or says why it cannot.

Read `catalog` first, and then `loading`. The `*_notation` modules, `derived_conductors` and
`assembly_codes` each understand one family of names. `references` checks all the names in a design,
and `browsing` is what `apoyo catalog` prints.
"""

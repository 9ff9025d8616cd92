"""Opens a file's bytes, with one module for each format. Nothing here knows what a column means.

A table comes out as worksheets of cells (`worksheet.py`), and a map as layers of points and lines
(`shapes.py`). Read those two first. `checker.readers.formats` picks the module for a file.

Uploads are not trusted, so every reader works within the limits of `checker.common.limits`, and
never opens another file or an address that the upload names.
"""

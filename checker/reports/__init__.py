"""Turns a result into something to read: terminal text, JSON, documents, tables and drawings.

A `Result` of `checker.verdicts` goes in, or the JSON that one was stored as. Bytes or lines of
text come out. Nothing here decides a verdict.

Read `view.py` first: it is a result as every reader of it sees it. Then, by task:

    to change what is said of the findings     `outline.py` and `summary.py`
    to add a column or a table                 `tables/`
    to add a section to the PDF and the HTML   `document/contents.py`
    to add a key to the JSON                   `json_result.py`
    to add a file format                       `formats.py`
"""

"""What every layer shares. This package knows nothing of poles or norms.

A user's file goes in, and either a validated model or a list of problems comes out:

1. `source_file` reads the bytes and decodes the text.
2. `strict_yaml` parses the text into a `document`, which remembers the line of each value.
3. `validation` turns the document into a model that is built on `schema`.

Read `problems` first, since every layer reports bad input through it. `language` and `messages`
hold text in Spanish and English, and `units` and `written_numbers` read quantities.
"""

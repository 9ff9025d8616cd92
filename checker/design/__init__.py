"""The model of a design: what a designer states about a line, before anything is computed.

A document from `checker.readers` goes in, and an immutable `Design` comes out, with every number in
the unit that its name ends in. Read `model` first. Its parts are in `site`, `structures`, `routes`
and `materials`, and `writing` turns a design back into YAML or JSON.

The names and docstrings of the model classes are published by `apoyo packs schema`. So what only a
programmer needs to know about a class stands in a comment above it.
"""

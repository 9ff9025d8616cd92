"""Turns a pack's rules into verdicts, and verdicts into findings.

A project and a pack go in. A `Report` comes out, with one verdict for each rule, element and
hypothesis. Read `evaluation.py` first, then `result.py` for the types that it returns, and then
`findings/`, which gathers the verdicts that need attention and puts them into words.

The rules themselves are not here. They are YAML, in the packs under `rules/`.
"""

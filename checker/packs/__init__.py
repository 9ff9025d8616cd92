"""Rule packs: the norms, written in YAML, that a design is checked against.

A pack's id or path goes in. A `Pack` comes out, with all that it inherits merged in and every
formula checked. Nothing here evaluates a formula: that is the job of `checker.sheet`.

Read `pack.py` first, and then `loading.py`. A pack is loaded in these steps:

1. `layers.py` reads its files, and those of its ancestors and models.
2. `merging.py` lays them over each other. `releases.py`, `own_names.py` and `older_packs.py` keep
   the meaning of a pack that was written for an earlier release.
3. `definition.py` and `schema.py` validate the result, and `expression.py` parses its formulas.
4. `pack_terms.py` lays it over the quantities that all packs share, in `vocabulary.py`.
5. `consistency.py` and `type_check.py` refuse it if it could not be evaluated.

`sections.py` says where entries and formulas stand in a pack, and `dependencies.py` what each
formula reads. `lint` warns of likely mistakes, and `manual` writes the reference pages. Most of
the other files serve one of the `apoyo packs` commands.

A new rule needs no Python. It goes in a pack under `rules/`, as docs/writing-packs.md explains.
"""

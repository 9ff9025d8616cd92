"""The facts of a site that packs ask for, beyond those that the design format knows.

A pack declares such a field under its own `site`, and a design then gives its value under the
design's `site`. This file lists the fields for forms and templates, and checks a design's values.
"""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from checker.common.document import Document, child
from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import CauseError, InputError, Problem, quote, suggest
from checker.design.site import Site
from checker.packs.layers import pack_files
from checker.packs.loading import find_pack, rule_folders
from checker.packs.pack import Pack
from checker.packs.schema import SiteField


def site_fields(packs: Iterable[Pack]) -> dict[str, SiteField]:
    """The fields that these packs declare, by key. Of two with one key, the first pack's counts."""
    fields: dict[str, SiteField] = {}
    for pack in packs:
        for key, field in pack.definition.site_by_key.items():
            fields.setdefault(key, field)
    return fields


def site_template_lines(packs: Sequence[Pack], language: Language) -> Iterator[str]:
    """A line of YAML for each field: its key, what it is, what it takes and who asks for it."""
    for key, field in site_fields(packs).items():
        description = field.title(language)
        takes = _what_it_takes(field)
        if takes:
            description += f": {takes}"
        asking = ", ".join(pack.id for pack in packs if key in pack.definition.site_by_key)
        yield f"{key}: # {description} ({asking})"


def _what_it_takes(field: SiteField) -> str | None:
    if field.choices:
        return ", ".join(field.choices)
    if field.flag:
        return "true, false"
    return field.unit


def known_packs(libraries: Sequence[Path] = ()) -> list[Pack]:
    """The shipped packs and the libraries', leaving out any that does not load."""
    packs = []
    for pack_id in pack_files(rule_folders(libraries)):
        with suppress(InputError):
            packs.append(find_pack(pack_id, libraries))
    return packs


def site_problems(
    design: Document, packs: Sequence[Pack] = (), libraries: Sequence[Path] = ()
) -> Iterator[Problem]:
    """A design's site keys that no known pack declares, and values that these packs refuse."""
    yield from _unknown_site_keys(design, packs, libraries)
    for pack in packs:
        yield from refused_site_values(design, pack)


def refused_site_values(design: Document, pack: Pack) -> Iterator[Problem]:
    """A problem for each value of a design's site that does not fit the pack's field."""
    site = child(design.tree, "site")
    for key, field in pack.definition.site_by_key.items():
        try:
            field.read(child(site, key))
        except CauseError as error:
            yield design.problem(("site", key), error.cause)


def _unknown_site_keys(
    design: Document, packs: Sequence[Pack], libraries: Sequence[Path]
) -> Iterator[Problem]:
    site = child(design.tree, "site")
    known = [*Site.model_fields, *site_fields(packs)]
    if not isinstance(site, dict) or all(key in known for key in site):
        return
    # The key may be meant for a pack that is not in this check. Loading them all is slow, so it
    # is done only now.
    known += site_fields(known_packs(libraries))
    for key in site:
        if key not in known:
            cause = Message("pack.unknown_key", name=quote(key)) + suggest(key, known)
            yield design.problem(("site", key), cause)

"""The facts of a site that packs ask for beyond the design format's own."""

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
    """By key under a design's `site`. Where two packs declare one key, the first speaks."""
    fields: dict[str, SiteField] = {}
    for pack in packs:
        fields |= {key: field for key, field in pack.definition.site.items() if key not in fields}
    return fields


def site_template_lines(packs: Sequence[Pack], language: Language) -> Iterator[str]:
    """For a template: each key, what it is, what it takes and which packs ask for it."""
    for key, field in site_fields(packs).items():
        takes = ", ".join(field.choices or ("true", "false") * field.flag) or field.unit
        asking = ", ".join(pack.id for pack in packs if key in pack.definition.site)
        yield f"{key}: # {field.title(language)}{f': {takes}' if takes else ''} ({asking})"


def known_packs(libraries: Sequence[Path] = ()) -> list[Pack]:
    """The shipped packs and the libraries'. One that does not load is not known."""
    packs = []
    for pack_id in pack_files(rule_folders(libraries)):
        with suppress(InputError):
            packs.append(find_pack(pack_id, libraries))
    return packs


def site_problems(
    design: Document, packs: Sequence[Pack] = (), libraries: Sequence[Path] = ()
) -> Iterator[Problem]:
    """Keys that no known pack declares, and values that one of the chosen packs refuses."""
    site = child(design.tree, "site")
    known = [*Site.model_fields, *site_fields(packs)]
    if strays := [key for key in (site if isinstance(site, dict) else ()) if key not in known]:
        known += site_fields(known_packs(libraries))
    for key in (key for key in strays if key not in known):
        cause = Message("pack.unknown_key", name=quote(key)) + suggest(key, known)
        yield design.problem(("site", key), cause)
    for pack in packs:
        yield from refused_site_values(design, pack)


def refused_site_values(design: Document, pack: Pack) -> Iterator[Problem]:
    for key, field in pack.definition.site.items():
        try:
            field.read(child(child(design.tree, "site"), key))
        except CauseError as error:
            yield design.problem(("site", key), error.cause)

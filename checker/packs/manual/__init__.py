"""Writes the manual's reference pages, in English, for `apoyo packs docs`.

The shared vocabulary and the known packs go in, and Markdown comes out. Start at
`reference_pages`, below. Each kind of page has a file of its own, which gives the page as a
sequence of blocks: headings, paragraphs and tables. An empty block is left out.
"""

from collections.abc import Iterable, Sequence
from pathlib import Path

from checker.packs.layers import model_files
from checker.packs.loading import list_packs, parent_of, rule_folders
from checker.packs.manual.clauses import clauses_page
from checker.packs.manual.pack_page import pack_page
from checker.packs.manual.quantities import quantities_page

_NOTICE = (
    "<!-- Written by `apoyo packs docs`. Change the packs or the vocabulary, not this page. -->"
)


def reference_pages(libraries: Sequence[Path] = ()) -> dict[str, str]:
    """The Markdown of each page, by its path in a docs folder."""
    packs = list_packs(libraries)
    models = model_files(rule_folders(libraries))
    pages = {
        "reference/quantities.md": _joined(quantities_page(models, packs)),
        "reference/clauses.md": _joined(clauses_page(packs)),
    }
    for pack in packs:
        pages[f"packs/{pack.id}.md"] = _joined(pack_page(pack, parent_of(pack, libraries)))
    return pages


def _joined(blocks: Iterable[str]) -> str:
    return "\n\n".join([_NOTICE, *filter(None, blocks)]) + "\n"

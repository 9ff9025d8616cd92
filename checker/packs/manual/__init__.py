"""The reference pages that are written from the vocabulary and the packs."""

from collections.abc import Sequence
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
    """Markdown, by its path in a docs folder."""
    packs = list_packs(libraries)
    blocks = {
        "reference/quantities.md": quantities_page(model_files(rule_folders(libraries)), packs),
        "reference/clauses.md": clauses_page(packs),
        **{f"packs/{pack.id}.md": pack_page(pack, parent_of(pack, libraries)) for pack in packs},
    }
    return {
        name: "\n\n".join(filter(None, (_NOTICE, *page))) + "\n" for name, page in blocks.items()
    }

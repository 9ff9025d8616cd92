"""The shipped items' sources and notes in Spanish. A user's own words stay as they are."""

from functools import cache
from pathlib import Path

import orjson

from checker.common.language import Text


def source_text(written: str) -> Text:
    return Text(_translations().get(written, written), written)


@cache
def _translations() -> dict[str, str]:
    translations: dict[str, str] = orjson.loads(Path(__file__).with_suffix(".json").read_bytes())
    return translations

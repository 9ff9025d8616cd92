"""The source and the note of a catalog item, in both languages.

A shipped item names a message of `checker/messages/sources.yaml` by its key. A user's item has the
user's own words, which stay as they are.
"""

from functools import cache
from pathlib import Path

from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.design.materials import source_message

_RELEASED_SOURCES = Path(__file__).with_name("released_sources.yaml")


def source_text(stated: str) -> Text:
    """The words for what an item states as its `source` or its `note`."""
    message = source_message(stated)
    if message:
        return message
    released_key = _keys_by_released_words().get(stated)
    if released_key:
        return Text(Message(released_key).es, stated)
    return verbatim(stated)


@cache
def _keys_by_released_words() -> dict[str, str]:
    """Before 0.3 the shipped items held English words, which stored catalogs and copies keep."""
    words_by_key = read_document(SourceFile.read(_RELEASED_SOURCES)).tree
    return {words: key for key, words in words_by_key.items()}

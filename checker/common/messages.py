"""The catalog of messages: all the program's text for people, in Spanish and English.

The words stand in `checker/messages`, one YAML file for each topic. Code names a message by its
key, which is the topic and the entry's name, and gives a value for each of its `{slots}`:

    Message("number.not_a_number", value=quote(cell))    # checker/messages/number.yaml
    Message("desk.queue.title")                           # checker/messages/desk/queue.yaml

A topic's file is read only when one of its messages is first put into words.
"""

from copy import copy
from functools import cache
from pathlib import Path
from typing import Any, Self

from checker.common.language import Language, Text, fill_slots

CATALOG_FOLDER = Path(__file__).resolve().parent.parent / "messages"


class Message(Text):
    """A text of the catalog, with the values for its slots. Call it with a language for its words.

    Code that must tell messages apart looks at `key` and `values`, and never at the words, so
    that anyone may reword the catalog. The key is also the code of a problem or a note.
    """

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values
        self.before: tuple[Text, ...] = ()
        self.after: tuple[Text, ...] = ()

    @property
    def es(self) -> str:
        return self("es")

    @property
    def en(self) -> str:
        return self("en")

    def __call__(self, language: Language) -> str:
        words = self._own_words(language)
        for text in reversed(self.before):
            words = text(language) + words
        for text in self.after:
            words += text(language)
        return words

    def __add__(self, other: Text) -> Self:
        """This message followed by another text. It keeps its key."""
        longer = copy(self)
        longer.after = (*self.after, other)
        return longer

    def preceded_by(self, other: Text) -> Self:
        """Another text followed by this message. It keeps its key."""
        longer = copy(self)
        longer.before = (other, *self.before)
        return longer

    def format(self, **values: object) -> Self:
        """This message with its slots filled, for one that was chosen before its values."""
        filled = copy(self)
        filled.values = self.values | values
        filled.after = tuple(text.format(**values) for text in self.after)
        return filled

    def __repr__(self) -> str:
        return f"Message({self.key!r}, **{self.values!r})"

    def _own_words(self, language: Language) -> str:
        template = _entry(self.key)[language]
        if self.values:
            return fill_slots(template, self.values, language)
        # Any slots stay open, for `format` to fill. A doubled brace is a real one, as ever.
        return template.replace("{{", "{").replace("}}", "}")


class LiteralMessage(Message):
    """A message that brings its own words, as when it is read back from storage or a server."""

    def __init__(self, key: str, words: Text) -> None:
        super().__init__(key)
        self._words = words

    def _own_words(self, language: Language) -> str:
        return self._words(language)


@cache
def _entry(key: str) -> dict[Language, str]:
    topic, _, name = key.rpartition(".")
    return _entries_of(topic)[name]


@cache
def _entries_of(topic: str) -> dict[str, dict[Language, str]]:
    import yaml  # Here, so that `apoyo --help` does not wait for it.

    # The base loader keeps every scalar as text: a message may well be "no" or "1".
    loader: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    path = CATALOG_FOLDER / f"{topic.replace('.', '/')}.yaml"
    entries: dict[str, dict[Language, str]] = yaml.load(path.read_bytes(), loader)
    return entries

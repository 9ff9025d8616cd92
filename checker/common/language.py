"""The two languages, and text that exists in both. All that a reviewer reads is such a text."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

Language = Literal["es", "en"]
LANGUAGES: tuple[Language, ...] = ("es", "en")
DEFAULT_LANGUAGE: Language = "es"


# This class has no docstring, since pydantic would publish it in the packs' JSON Schema.
# A Text holds the same words in Spanish and English; call it with a language to get one of them.
# Packs write their own texts. The program's come from the catalog, as a `Message`.
@dataclass(frozen=True, eq=False)
class Text:
    es: str
    en: str

    def __call__(self, language: Language) -> str:
        return self.es if language == "es" else self.en

    def __add__(self, other: "Text") -> "Text":
        return Text(self.es + other.es, self.en + other.en)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and self.en == other.en and self.es == other.es

    def __hash__(self) -> int:
        return hash(self.en)

    def format(self, **values: object) -> "Text":
        """This text with its `{slots}` filled."""
        return Text(fill_slots(self.es, values, "es"), fill_slots(self.en, values, "en"))


def fill_slots(template: str, values: Mapping[str, object], language: Language) -> str:
    """A template with its `{slots}` filled. A value that is a Text goes in that language."""
    filling = dict(values)
    for name, value in values.items():
        if isinstance(value, Text):
            filling[name] = value(language)
    return template.format_map(filling)


def verbatim(words: str) -> Text:
    """Words that no language changes, such as a name or a formula."""
    return Text(words, words)


def in_each_language(write: Callable[[Language], str]) -> Text:
    """The text that a function writes, given each language in turn."""
    return Text(write("es"), write("en"))


def join_texts(texts: Sequence[Text]) -> Text:
    """Several texts as one, parted by semicolons."""
    return Text("; ".join(text.es for text in texts), "; ".join(text.en for text in texts))

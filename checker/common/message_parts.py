"""Looking into a message that was built from several, and changing its words part by part.

A cause often has advice appended to it. Code that shows the cause finds that advice by its key,
so whatever changes a message's words must keep its parts apart.
"""

from collections.abc import Callable, Iterator
from copy import copy

from checker.common.language import Language, Text
from checker.common.messages import LiteralMessage, Message

Rewrite = Callable[[str, Language], str]
"""It takes some words and their language, and gives the words that replace them."""


def messages_in(text: object) -> Iterator[Message]:
    """A message, then every message that is joined to it or that fills one of its slots."""
    if isinstance(text, Message):
        yield text
        for part in (*text.before, *text.values.values(), *text.after):
            yield from messages_in(part)


def without_joined_parts(message: Message) -> Message:
    """A message's own words, with nothing before or after them."""
    alone = copy(message)
    alone.before = ()
    alone.after = ()
    return alone


def rewritten(message: Message, rewrite: Rewrite) -> Message:
    """The message in other words. It keeps its key and its values, and so does each part."""
    changed = LiteralMessage(message.key, _rewritten_words(without_joined_parts(message), rewrite))
    changed.values = message.values
    changed.before = tuple(_rewritten_part(part, rewrite) for part in message.before)
    changed.after = tuple(_rewritten_part(part, rewrite) for part in message.after)
    return changed


def _rewritten_part(part: Text, rewrite: Rewrite) -> Text:
    if isinstance(part, Message):
        return rewritten(part, rewrite)
    return _rewritten_words(part, rewrite)


def _rewritten_words(text: Text, rewrite: Rewrite) -> Text:
    return Text(rewrite(text.es, "es"), rewrite(text.en, "en"))

"""What the words of a header can mean."""

from checker.readers.tables.headers import Heading
from checker.readers.tables.layouts import STRUCTURES, phrase

__all__ = ["fields_meant", "phrase"]


def fields_meant(header: str, surely: bool = False) -> frozenset[str]:
    meanings = Heading(0, header[:200]).meanings(STRUCTURES)[0]
    return frozenset(m.field.name for m in meanings if not (surely and m.needs_evidence))

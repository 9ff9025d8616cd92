"""A user's file: its name, its bytes and its text."""

import codecs
import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice
from os import PathLike
from pathlib import Path

from checker.common.limits import MAX_FILE_BYTES
from checker.common.messages import Message
from checker.common.problems import InputError, Place

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Excel also saves «CSV (MS-DOS)» and «CSV (Macintosh)». Only the right page gives Spanish back.
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_SPANISH = re.compile(
    r"(?<=[a-z])[áéíóúñ]|[ÁÉÍÓÚÑáéíóúñ](?=[a-z])|(?<=[A-Z])[ÁÉÍÓÚÑ]|(?<=[\dN(])[°º]|[\xa0’–]"
)
_STRAY = re.compile("[\udc80-\udcff]")
_PIECE_BYTES = 2**16
_SAMPLE_BYTES = 20_000


@dataclass(frozen=True)
class SourceFile:
    name: str
    content: bytes

    def __post_init__(self) -> None:
        if len(self.content) > MAX_FILE_BYTES:
            raise InputError.at(
                Place(self.name), Message("document.file_too_large", mb=MAX_FILE_BYTES // 2**20)
            )

    @classmethod
    def read(cls, path: str | PathLike[str]) -> "SourceFile":
        try:
            with Path(path).open("rb") as stream:
                # In pieces: asking for the limit at once would reserve that much for any file.
                pieces = iter(partial(stream.read, _PIECE_BYTES), b"")
                return cls(str(path), b"".join(islice(pieces, MAX_FILE_BYTES // _PIECE_BYTES + 1)))
        except OSError as error:
            raise InputError.at(
                Place(str(path)), Message("document.unreadable_file", why=error.strerror)
            ) from None

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()

    @property
    def suffix(self) -> str:
        return Path(self.name).suffix.lower()

    def text(self) -> str:
        for encoding in self._likely_encodings():
            try:
                text = self.content.decode(encoding)
            except UnicodeDecodeError:
                if encoding != "utf-8" or not (text := self._patched_utf8()):
                    continue
            if "\0" not in text:
                return text
        raise InputError.at(Place(self.name), Message("document.not_text"))

    def _patched_utf8(self) -> str:
        """Text in UTF-8 into which a few Windows letters were pasted; else nothing."""
        text = self.content.decode(errors="surrogateescape")
        strays = len(text) - len(self.content.decode(errors="ignore"))
        if 2 * strays > len(text) - len(text.encode("ascii", "ignore")):
            return ""
        return _STRAY.sub(lambda m: bytes([ord(m[0]) - 0xDC00]).decode("cp1252", "replace"), text)

    def _likely_encodings(self) -> Iterator[str]:
        start = self.content[:200]
        if marked := [encoding for mark, encoding in _MARKS if start.startswith(mark)]:
            yield marked[0]
        elif 4 * start.count(0) > len(start):
            yield "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
        else:
            yield "utf-8"
            yield from sorted(_CODE_PAGES, key=self._spanish_letters, reverse=True)

    def _spanish_letters(self, code_page: str) -> int:
        return len(_SPANISH.findall(self.content[:_SAMPLE_BYTES].decode(code_page, "replace")))

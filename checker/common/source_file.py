"""A user's file, whether uploaded or read from disk: its name, its bytes and its text.

Every reader starts from a `SourceFile`. Most of this module works out the encoding of a text file,
since spreadsheet programs save in several and do not say which.
"""

import codecs
import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import BinaryIO

from checker.common.limits import MAX_FILE_BYTES
from checker.common.messages import Message
from checker.common.problems import InputError, Place

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Excel also saves «CSV (MS-DOS)» and «CSV (Macintosh)». Only the right page gives Spanish back.
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
# Accented letters and signs, in the positions where a Spanish text has them.
_SPANISH_CHARACTER = re.compile(
    r"(?<=[a-z])[áéíóúñ]|[ÁÉÍÓÚÑáéíóúñ](?=[a-z])|(?<=[A-Z])[ÁÉÍÓÚÑ]|(?<=[\dN(])[°º]|[\xa0’–]"
)
# What Python's "surrogateescape" puts in place of a byte that is not valid UTF-8.
_ESCAPED_BYTE = re.compile("[\udc80-\udcff]")
_CHUNK_BYTES = 2**16
_SAMPLE_BYTES = 20_000


@dataclass(frozen=True)
class SourceFile:
    """A file's name and content. Making one that is over the size limit raises InputError."""

    name: str
    content: bytes

    def __post_init__(self) -> None:
        if len(self.content) > MAX_FILE_BYTES:
            cause = Message("document.file_too_large", mb=MAX_FILE_BYTES // 2**20)
            raise InputError.at(Place(self.name), cause)

    @classmethod
    def read(cls, path: str | PathLike[str]) -> "SourceFile":
        """The file at `path`. Raises InputError if it cannot be read."""
        try:
            with Path(path).open("rb") as stream:
                return cls(str(path), _read_until_over_limit(stream))
        except OSError as error:
            cause = Message("document.unreadable_file", why=error.strerror)
            raise InputError.at(Place(str(path)), cause) from None

    @property
    def sha256(self) -> str:
        """The hash of the content, by which a result names its input."""
        return hashlib.sha256(self.content).hexdigest()

    @property
    def suffix(self) -> str:
        """The name's extension in lower case, with its dot."""
        return Path(self.name).suffix.lower()

    def text(self) -> str:
        """The content in the likeliest encoding that fits. Raises InputError if it is not text."""
        for encoding in _likely_encodings(self.content):
            text = _decode(self.content, encoding)
            if text is not None and "\0" not in text:
                return text
        raise InputError.at(Place(self.name), Message("document.not_text"))


def _read_until_over_limit(stream: BinaryIO) -> bytes:
    # In chunks, since asking for the limit at once would reserve that much memory for any file.
    chunks = []
    size = 0
    while chunk := stream.read(_CHUNK_BYTES):
        chunks.append(chunk)
        size += len(chunk)
        if size > MAX_FILE_BYTES:
            break
    return b"".join(chunks)


def _likely_encodings(content: bytes) -> Iterator[str]:
    """The encodings to try, the likeliest first."""
    certain = _encoding_shown_by(content[:200])
    if certain:
        yield certain
        return
    yield "utf-8"
    sample = content[:_SAMPLE_BYTES]
    yield from sorted(_CODE_PAGES, key=lambda page: _count_spanish(sample, page), reverse=True)


def _encoding_shown_by(start: bytes) -> str | None:
    """The encoding that a byte order mark names, or UTF-16 if many of the bytes are zero."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    if 4 * start.count(0) <= len(start):
        return None
    if start[1::2].count(0) > start[::2].count(0):
        return "utf-16-le"
    return "utf-16-be"


def _count_spanish(sample: bytes, code_page: str) -> int:
    return len(_SPANISH_CHARACTER.findall(sample.decode(code_page, "replace")))


def _decode(content: bytes, encoding: str) -> str | None:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError:
        if encoding == "utf-8":
            return _repair_utf8(content)
        return None


def _repair_utf8(content: bytes) -> str | None:
    """The text of a UTF-8 file into which a few Windows-1252 letters were pasted.

    None if most of its non-ASCII characters are invalid, as the file is then not UTF-8 at all.
    """
    text = content.decode(errors="surrogateescape")
    invalid = len(text) - len(content.decode(errors="ignore"))
    non_ascii = len(text) - len(text.encode("ascii", "ignore"))
    if 2 * invalid > non_ascii:
        return None
    return _ESCAPED_BYTE.sub(_as_windows_letter, text)


def _as_windows_letter(escaped: re.Match[str]) -> str:
    byte = ord(escaped[0]) - 0xDC00
    return bytes([byte]).decode("cp1252", "replace")

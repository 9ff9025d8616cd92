"""Zip archives and the XML in them, opened within limits."""

import io
import zipfile
import zlib
from collections.abc import Callable
from lzma import LZMAError
from xml.parsers import expat

from checker.common.limits import MAX_UNPACKED_BYTES, MAX_VALUES
from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.common.source_file import SourceFile
from checker.readers.files.worksheet import damaged_file_error

_MAX_MEMBERS = 10_000
_MAX_XML_DEPTH = 100
_MAX_ELEMENTS = 3 * MAX_VALUES  # a cell, its formula and its value
# zipfile tells of a damaged archive in all these ways.
_ZIP_ERRORS = (
    zipfile.BadZipFile,
    zlib.error,
    LZMAError,
    EOFError,
    KeyError,
    NotImplementedError,
    OSError,
    RuntimeError,
    ValueError,
)


class Archive:
    def __init__(self, source: SourceFile) -> None:
        self.file = source.name
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(source.content))
        except _ZIP_ERRORS as error:
            raise damaged_file_error(self.file, error) from None
        members = self._zip.infolist()
        self.names = [member.filename for member in members]
        self.check_unpacked(sum(member.file_size for member in members))
        self._spellings = {_plain(name): name for name in self.names}
        # Of two members with one name, this module and calamine might each take another.
        if len(self._spellings) < len(self.names):
            raise damaged_file_error(self.file, "duplicate members")

    def find(self, name: str) -> str | None:
        """The member of that name, whatever its case and its slashes."""
        return self._spellings.get(_plain(name))

    def check_unpacked(self, size_bytes: int) -> None:
        if len(self.names) > _MAX_MEMBERS or size_bytes > MAX_UNPACKED_BYTES:
            cause = Message(
                "file_content.too_large", mb=MAX_UNPACKED_BYTES // 2**20, members=_MAX_MEMBERS
            )
            raise InputError.at(Place(self.file), cause)

    def read(self, name: str) -> bytes:
        try:
            with self._zip.open(name) as member:
                # Asking for the stated size keeps a member that lies about it from growing.
                return member.read(self._zip.getinfo(name).file_size + 1)
        except _ZIP_ERRORS as error:
            raise damaged_file_error(self.file, error) from None


def _plain(name: str) -> str:
    return name.lower().replace("\\", "/")


class XmlWalk:
    """Streams XML to `start`, `end` and `text`, with tags stripped of their prefixes."""

    def __init__(self, file: str) -> None:
        self.file = file

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        """An element opens."""

    def end(self, tag: str) -> None:
        """An element closes."""

    def text(self, words: str) -> None:
        """Text inside the open element."""

    def walk(self, content: bytes | str) -> None:
        self.parser = parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._counting()
        parser.CharacterDataHandler = self.text
        parser.StartDoctypeDeclHandler = self._refuse_doctype
        try:
            parser.Parse(content, True)
        except (expat.ExpatError, LookupError, ValueError) as error:
            raise damaged_file_error(self.file, error) from None

    def _counting(self) -> tuple[Callable[[str, dict[str, str]], None], Callable[[str], None]]:
        depth = elements = 0

        def start(tag: str, attributes: dict[str, str]) -> None:
            nonlocal depth, elements
            depth, elements = depth + 1, elements + 1
            if depth > _MAX_XML_DEPTH or elements > _MAX_ELEMENTS:
                cause = Message(
                    "file_content.too_intricate", depth=_MAX_XML_DEPTH, elements=_MAX_ELEMENTS
                )
                raise InputError.at(Place(self.file), cause)
            self.start(tag.rpartition(":")[2], attributes)

        def end(tag: str) -> None:
            nonlocal depth
            depth -= 1
            self.end(tag.rpartition(":")[2])

        return start, end

    def _refuse_doctype(self, *declaration: object) -> None:
        raise InputError.at(Place(self.file), Message("file_content.entities"))

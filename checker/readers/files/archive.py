"""Opens zip archives, and walks the XML in them, within limits of size and depth.

Workbooks (.xlsx, .xlsb, .ods), KMZ files and zipped shapefiles are all such archives.
"""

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
_MAX_ELEMENTS = 3 * MAX_VALUES  # A cell, its formula and its value are an element each.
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

_StartHandler = Callable[[str, dict[str, str]], None]
_EndHandler = Callable[[str], None]


class Archive:
    """A zip file. Opening one refuses it if it is damaged, or too large once unpacked."""

    def __init__(self, source: SourceFile) -> None:
        self.file = source.name
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(source.content))
        except _ZIP_ERRORS as error:
            raise damaged_file_error(self.file, error) from None
        members = self._zip.infolist()
        self.names = [member.filename for member in members]
        self.check_unpacked(sum(member.file_size for member in members))
        self._spellings = {_normalised(name): name for name in self.names}
        # Of two members with one name, this module and calamine might each take another.
        if len(self._spellings) < len(self.names):
            raise damaged_file_error(self.file, "duplicate members")

    def find(self, name: str) -> str | None:
        """The member of that name, whatever its case and its slashes."""
        return self._spellings.get(_normalised(name))

    def check_unpacked(self, size_bytes: int) -> None:
        """Refuses the archive if it would grow to this size in memory."""
        if len(self.names) > _MAX_MEMBERS or size_bytes > MAX_UNPACKED_BYTES:
            cause = Message(
                "file_content.archive_too_large",
                mb=MAX_UNPACKED_BYTES // 2**20,
                members=_MAX_MEMBERS,
            )
            raise InputError.at(Place(self.file), cause)

    def read(self, name: str) -> bytes:
        """The content of one member."""
        try:
            with self._zip.open(name) as member:
                # Asking for the stated size keeps a member that lies about it from growing.
                return member.read(self._zip.getinfo(name).file_size + 1)
        except _ZIP_ERRORS as error:
            raise damaged_file_error(self.file, error) from None


def _normalised(name: str) -> str:
    return name.lower().replace("\\", "/")


class XmlWalk:
    """The base of an XML reader: `walk` calls `start`, `text` and `end`, which a subclass defines.

    No tree is built, so a large file takes little memory. Tags come without their prefixes.
    """

    def __init__(self, file: str) -> None:
        self.file = file

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        """An element opens."""

    def end(self, tag: str) -> None:
        """An element closes."""

    def text(self, words: str) -> None:
        """Text inside the open element."""

    def walk(self, content: bytes | str) -> None:
        """Reads a whole document. One with a DOCTYPE is refused, since it may define entities."""
        self.parser = parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._limited_handlers()
        parser.CharacterDataHandler = self.text
        parser.StartDoctypeDeclHandler = self._refuse_doctype
        try:
            parser.Parse(content, True)
        except (expat.ExpatError, LookupError, ValueError) as error:
            raise damaged_file_error(self.file, error) from None

    def _limited_handlers(self) -> tuple[_StartHandler, _EndHandler]:
        """Handlers that count as they go. They are closures, as they run for every cell."""
        depth = elements = 0

        def start(tag: str, attributes: dict[str, str]) -> None:
            nonlocal depth, elements
            depth += 1
            elements += 1
            if depth > _MAX_XML_DEPTH or elements > _MAX_ELEMENTS:
                cause = Message(
                    "file_content.xml_too_large", depth=_MAX_XML_DEPTH, elements=_MAX_ELEMENTS
                )
                raise InputError.at(Place(self.file), cause)
            self.start(tag.rpartition(":")[2], attributes)

        def end(tag: str) -> None:
            nonlocal depth
            depth -= 1
            self.end(tag.rpartition(":")[2])

        return start, end

    def _refuse_doctype(self, *declaration: object) -> None:
        raise InputError.at(Place(self.file), Message("file_content.xml_doctype"))

"""Finds the parts of an Excel workbook within its zip archive.

A workbook's parts may have any names, since each is reached by a link from another. Excel always
uses the same ones, and calamine knows no others. So a workbook of another writer is packed again,
in memory, as Excel would have packed it.
"""

import io
import posixpath
import zipfile
from typing import NamedTuple
from urllib.parse import unquote
from xml.sax.saxutils import quoteattr

from checker.common.source_file import SourceFile
from checker.readers.files.archive import Archive, XmlWalk

_USUAL_WORKBOOKS = ("xl/workbook.xml", "xl/workbook.bin")
_SHEET_KINDS = ("worksheet", "chartsheet", "dialogsheet")
_SHARED_KINDS = ("sharedStrings", "styles")
_LINK_TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


class Link(NamedTuple):
    """A link from one part to another."""

    id: str
    kind: str
    """The last word of its type, such as `worksheet` or `comments`."""
    part: str
    """The name of the part that it leads to, from the root of the archive."""


def links_of(archive: Archive, part: str) -> list[Link]:
    """The links that leave a part. Those of the archive itself are under the empty name."""
    member = archive.find(_links_part(part))
    if member is None:
        return []
    reader = _LinksReader(archive.file, posixpath.dirname(part))
    reader.walk(archive.read(member))
    return reader.links


def _links_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


class _LinksReader(XmlWalk):
    def __init__(self, file: str, folder: str) -> None:
        super().__init__(file)
        self._folder = folder
        self.links: list[Link] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "Relationship":
            target = unquote(attributes.get("Target", "")).replace("\\", "/")
            part = posixpath.normpath(posixpath.join("/", self._folder, target)).lstrip("/")
            kind = attributes.get("Type", "").rpartition("/")[2]
            self.links.append(Link(attributes.get("Id", ""), kind, part))


def repacked_workbook(archive: Archive) -> SourceFile | None:
    """The workbook under Excel's own names. None if it has those already, or is no workbook."""
    workbook = _workbook_part(archive)
    if workbook is None:
        return None
    suffix = ".bin" if workbook.lower().endswith(".bin") else ".xml"
    links = [link for link in links_of(archive, workbook) if archive.find(link.part)]
    links = [link for link in links if link.kind in (*_SHEET_KINDS, *_SHARED_KINDS)]
    has_usual_name = workbook in _USUAL_WORKBOOKS and workbook in archive.names
    if has_usual_name and all(_is_in_its_usual_place(link, suffix, archive) for link in links):
        return None

    packer = _Packer(archive)
    packer.copy(workbook, f"xl/workbook{suffix}")
    moved_links = []
    for number, link in enumerate(links, start=1):
        name = f"xl/{link.kind}{suffix}"
        if link.kind in _SHEET_KINDS:
            name = f"xl/{link.kind}s/sheet{number}{suffix}"
            packer.copy_comments(link.part, name)
        packer.copy(link.part, name)
        moved_links.append(link._replace(part=name))
    packer.add_links(f"xl/workbook{suffix}", moved_links)
    packer.add_links("", [Link("book", "officeDocument", f"xl/workbook{suffix}")])
    return packer.packed()


def _workbook_part(archive: Archive) -> str | None:
    """The part that lists the sheets. An archive with two such is left to be refused."""
    usual = [name for name in _USUAL_WORKBOOKS if archive.find(name)]
    if usual:
        return usual[0] if len(usual) == 1 else None
    for link in links_of(archive, ""):
        # A Word document also has a main part, but that one links to no sheets.
        is_main_part = link.kind == "officeDocument" and archive.find(link.part)
        if is_main_part and any(each.kind == "worksheet" for each in links_of(archive, link.part)):
            return link.part
    return None


def _is_in_its_usual_place(link: Link, suffix: str, archive: Archive) -> bool:
    if link.part not in archive.names:
        return False
    if link.kind in _SHEET_KINDS:
        return link.part.startswith(f"xl/{link.kind}s/")
    return link.part == f"xl/{link.kind}{suffix}"


class _Packer:
    """Gathers the parts of a new archive, within the limits that held for the old one."""

    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        self._parts: dict[str, bytes] = {}
        self._size_bytes = 0

    def copy(self, part: str, new_name: str) -> None:
        content = self._archive.read(self._archive.find(part) or part)
        self._size_bytes += len(content)  # Many links may lead to one part.
        self._archive.check_unpacked(self._size_bytes)
        self._parts[new_name] = content

    def copy_comments(self, sheet: str, new_sheet: str) -> None:
        for link in links_of(self._archive, sheet):
            if link.kind == "comments" and self._archive.find(link.part):
                name = f"{new_sheet}.comments"
                self.copy(link.part, name)
                self.add_links(new_sheet, [link._replace(part=name)])

    def add_links(self, part: str, links: list[Link]) -> None:
        elements = ""
        for link in links:
            target = posixpath.relpath(f"/{link.part}", f"/{posixpath.dirname(part)}")
            link_type = f"{_LINK_TYPES}/{link.kind}"
            elements += (
                f'<Relationship Id={quoteattr(link.id)} Type="{link_type}" Target="{target}"/>'
            )
        self._parts[_links_part(part)] = f"<Relationships>{elements}</Relationships>".encode()

    def packed(self) -> SourceFile:
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as packed:
            for name, content in self._parts.items():
                packed.writestr(name, content)
        return SourceFile(self._archive.file, output.getvalue())

"""Designs written in a test, read as a user's files would be."""

import io
import zipfile
from pathlib import Path

import openpyxl
import pytest

from checker.common.problems import InputError
from checker.common.source_file import SourceFile
from checker.common.validation import validate
from checker.design.model import Design
from checker.readers.reading import read_design

FILES = Path(__file__).parent.parent / "readers" / "files"


def stored(name):
    return SourceFile(name, (FILES / name).read_bytes())


def source(content, name="t.csv"):
    if isinstance(content, SourceFile):
        return content
    return SourceFile(name, content.encode() if isinstance(content, str) else content)


def reading(content, defaults=None):
    return read_design(source(content), defaults and source(defaults, "defaults.yaml"))


def design(content, defaults=None):
    return validate(Design, reading(content, defaults).document)


def notes(content, defaults=None):
    return "\n".join(note.describe("en") for note in reading(content, defaults).notes)


def unread(content, defaults=None, may_bear=True):
    left = (u for u in reading(content, defaults).unread if u.may_bear == may_bear)
    return "\n".join(f"{u.place}: {u.words.en}" for u in left if not u.ignored)


def refusal(content, defaults=None):
    with pytest.raises(InputError) as raised:
        design(content, defaults)
    return raised.value.describe("en")


def stops(read, key, route=0):
    return [getattr(stop, key) for stop in read.routes[route].stops]


def saved(book):
    output = io.BytesIO()
    book.save(output)
    return SourceFile("t.xlsx", output.getvalue())


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return saved(book)


def members(file):
    with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(name, parts):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for member, content in parts.items():
            archive.writestr(member, content)
    return SourceFile(name, output.getvalue())

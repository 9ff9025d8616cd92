"""Writes a new overlay that loads and passes its own cases."""

import json
import re
from pathlib import Path
from string import Template

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote
from checker.packs.layers import PACK_FILE

_TEMPLATES = Path(__file__).with_name("templates")
_ID = re.compile(r"[a-z0-9][a-z0-9._-]{0,79}")


def write_overlay(folder: Path, parent: str, taken: set[str], language: Language) -> list[Path]:
    place, pack_id = Place(str(folder)), folder.name
    if not _ID.fullmatch(pack_id):
        raise InputError.at(place, Message("pack.bad_id", name=quote(pack_id)))
    if pack_id in taken:
        raise InputError.at(place, Message("pack.scaffold_taken", name=quote(pack_id)))
    templates = {
        folder / PACK_FILE: f"pack.{language}.yaml",
        folder / "cases" / "spans.yaml": f"cases.{language}.yaml",
        folder / "cases" / "designs" / "line.yaml": "line.yaml",
    }
    try:
        if folder.exists() and any(folder.iterdir()):
            raise InputError.at(place, Message("pack.exists"))
        for path, name in templates.items():
            template = Template((_TEMPLATES / name).read_text(encoding="utf-8"))
            path.parent.mkdir(parents=True, exist_ok=True)
            text = template.substitute(id=json.dumps(pack_id), parent=json.dumps(parent))
            path.write_text(text, encoding="utf-8")
    except OSError as error:
        raise InputError.at(place, Message("pack.unwritable", why=error.strerror)) from None
    return list(templates)

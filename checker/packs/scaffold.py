"""Writes the files of a new pack for `apoyo packs new`, from those in `templates`.

The new pack extends another and has one sample rule. It loads and passes its own cases.
"""

import json
import re
from pathlib import Path
from string import Template

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote
from checker.packs.layers import PACK_FILE
from checker.packs.releases import THIS_RELEASE

_TEMPLATES = Path(__file__).with_name("templates")
_VALID_ID = re.compile(r"[a-z0-9][a-z0-9._-]{0,79}")


def write_overlay(folder: Path, parent: str, taken: set[str], language: Language) -> list[Path]:
    """Writes a pack that extends `parent`, and gives its files.

    The folder's name is the pack's id, which must not be among those `taken`.
    """
    place = Place(str(folder))
    pack_id = folder.name
    if not _VALID_ID.fullmatch(pack_id):
        raise InputError.at(place, Message("pack.new_id_invalid", name=quote(pack_id)))
    if pack_id in taken:
        raise InputError.at(place, Message("pack.new_id_taken", name=quote(pack_id)))
    templates = {
        folder / PACK_FILE: f"pack.{language}.yaml",
        folder / "cases" / "spans.yaml": f"cases.{language}.yaml",
        folder / "cases" / "designs" / "line.yaml": "line.yaml",
    }
    try:
        if folder.exists() and any(folder.iterdir()):
            raise InputError.at(place, Message("pack.new_folder_exists"))
        for path, template_name in templates.items():
            _write_from_template(path, template_name, pack_id, parent)
    except OSError as error:
        cause = Message("pack.new_folder_unwritable", why=error.strerror)
        raise InputError.at(place, cause) from None
    return list(templates)


def _write_from_template(path: Path, template_name: str, pack_id: str, parent: str) -> None:
    template = Template((_TEMPLATES / template_name).read_text(encoding="utf-8"))
    # A string in JSON is also a safely quoted string in YAML.
    text = template.substitute(
        id=json.dumps(pack_id), parent=json.dumps(parent), release=json.dumps(THIS_RELEASE)
    )
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")

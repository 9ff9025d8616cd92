"""Finds the folders of packs, catalogs and examples that come with Apoyo."""

from pathlib import Path
from typing import Literal

_PACKAGE = Path(__file__).resolve().parent.parent


def shipped_folder(name: Literal["rules", "catalogs", "examples"]) -> Path:
    """The path of a shipped folder: inside the package in a wheel, at the root in a checkout."""
    installed = _PACKAGE / "data" / name
    if installed.is_dir():
        return installed
    return _PACKAGE.parent / name

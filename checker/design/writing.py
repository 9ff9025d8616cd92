"""Writes a design in format 1, so that reading the file gives the same design back.

This is what `apoyo convert` and `apoyo size` write. The starter design of `apoyo template` is here
too.
"""

import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import yaml

from checker.common.language import Language
from checker.design.model import Design

_Dumper: Any = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_TEMPLATES = Path(__file__).with_name("templates")
_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
# Texts are matched too, so that the digits inside them are passed over.
_JSON_TEXT_OR_NUMBER = re.compile(r'"(?:[^"\\]|\\.)*"|[-\d.e+]+')


def design_tree(design: Design) -> dict[str, Any]:
    """The design as plain mappings and lists, without the values that are the format's defaults."""
    tree: dict[str, Any] = _tidy(design.model_dump(mode="json", exclude_defaults=True))
    for structure, written in zip(design.structures, tree["structures"], strict=True):
        frame = structure.frame
        # Two is the default number of poles, and may be all that tells a frame from a single pole.
        if frame is not None and ("poles" in frame.model_fields_set or "frame" not in written):
            written["frame"] = {"poles": frame.poles} | written.get("frame", {})
    return tree


def design_yaml(design: Design) -> bytes:
    """The content of a YAML file for the design."""
    return _dump_yaml(_as_people_write(design), flow_style=None, width=120).encode()


def design_json(design: Design) -> bytes:
    """The content of a JSON file for the design."""
    text = json.dumps(_as_people_write(design), indent=2)
    text = _JSON_TEXT_OR_NUMBER.sub(lambda token: _unambiguous(token[0]), text)
    return f"{text}\n".encode()


def template_yaml(language: Language, site_lines: Iterable[str] = ()) -> bytes:
    """A small commented design to start from, with these lines as comments under its site."""
    text = (_TEMPLATES / f"design.{language}.yaml").read_text("utf-8")
    comments = "".join(f"  # {' '.join(line.split())}\n" for line in site_lines)
    # In both templates, the line about `crs` is the first after the site.
    return text.replace("\n# crs:", f"{comments}\n# crs:", 1).encode()


def inline_yaml(value: object) -> str:
    """A list or a mapping as YAML on one line."""
    return _dump_yaml(value, flow_style=True, width=10**9).strip()


def _dump_yaml(value: object, flow_style: bool | None, width: int) -> str:
    text: str = yaml.dump(
        value,
        Dumper=_DesignDumper,
        sort_keys=False,
        allow_unicode=True,
        default_flow_style=flow_style,
        width=width,
    )
    return text


def _as_people_write(design: Design) -> dict[str, Any]:
    """The design's tree, with each route's id first and each plain stop as its structure's id."""
    tree = design_tree(design)
    routes = tree.get("routes", [])
    for index, route in enumerate(routes):
        route["stops"] = [_short_stop(stop) for stop in route["stops"]]
        routes[index] = {"id": route["id"]} | route
    return tree


def _short_stop(stop: dict[str, Any]) -> Any:
    if len(stop) == 1:
        return stop["structure"]
    return stop


def _tidy(value: Any) -> Any:
    """The value without empty mappings, and with `12` in place of `12.0`."""
    if isinstance(value, dict):
        mapping = {}
        for key, item in value.items():
            tidied = _tidy(item)
            if tidied != {}:
                mapping[key] = tidied
        return mapping
    if isinstance(value, list):
        return [_tidy(item) for item in value]
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return int(value)
    return value


def _unambiguous(number: str) -> str:
    """Writes `1.025`, which could be read as a thousand and twenty-five, as `1.0250`."""
    if _LIKE_THOUSANDS.fullmatch(number):
        return number + "0"
    return number


def _represent_float(dumper: Any, number: float) -> Any:
    node = dumper.represent_float(number)
    node.value = _unambiguous(node.value)
    return node


class _DesignDumper(_Dumper):  # type: ignore[misc]
    """A dumper of our own, so that its way of writing floats does not change PyYAML's."""


_DesignDumper.add_representer(float, _represent_float)

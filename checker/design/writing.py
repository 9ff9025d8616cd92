"""A design written back in format 1, so that reading it again gives the same design."""

import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import yaml

from checker.common.language import Language
from checker.design.model import Design

_Dumper: Any = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
_JSON_TEXT_OR_NUMBER = re.compile(r'"(?:[^"\\]|\\.)*"|[-\d.e+]+')


def design_tree(design: Design) -> dict[str, Any]:
    """Plain mappings and lists, without what the format takes for granted."""
    tree: dict[str, Any] = _tidy(design.model_dump(mode="json", exclude_defaults=True))
    return tree


def design_yaml(design: Design) -> bytes:
    text: str = yaml.dump(
        _as_people_write(design),
        Dumper=_DesignDumper,
        sort_keys=False,
        allow_unicode=True,
        default_flow_style=None,
        width=120,
    )
    return text.encode()


def design_json(design: Design) -> bytes:
    text = json.dumps(_as_people_write(design), indent=2)
    return (_JSON_TEXT_OR_NUMBER.sub(lambda token: _unmistakable(token[0]), text) + "\n").encode()


def template_yaml(language: Language, site_lines: Iterable[str] = ()) -> bytes:
    """A small commented design to start from, with these lines as comments under its site."""
    text = (Path(__file__).with_name("templates") / f"design.{language}.yaml").read_text("utf-8")
    comments = "".join(f"  # {' '.join(line.split())}\n" for line in site_lines)
    return text.replace("\n# crs:", f"{comments}\n# crs:", 1).encode()


def inline_yaml(value: object) -> str:
    """A list or a mapping on one line."""
    text: str = yaml.dump(
        value,
        Dumper=_DesignDumper,
        sort_keys=False,
        allow_unicode=True,
        default_flow_style=True,
        width=10**9,
    )
    return text.strip()


def _as_people_write(design: Design) -> dict[str, Any]:
    tree = design_tree(design)
    routes = tree.get("routes", [])
    for index, route in enumerate(routes):
        route["stops"] = [s["structure"] if len(s) == 1 else s for s in route["stops"]]
        routes[index] = {"id": route["id"]} | route
    return tree


def _tidy(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: tidied for key, item in value.items() if (tidied := _tidy(item)) != {}}
    if isinstance(value, list):
        return [_tidy(item) for item in value]
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return int(value)
    return value


def _unmistakable(number: str) -> str:
    """`1.025` could be a thousand and twenty-five; `1.0250` cannot."""
    return number + "0" if _LIKE_THOUSANDS.fullmatch(number) else number


def _represent_float(dumper: Any, number: float) -> Any:
    node = dumper.represent_float(number)
    node.value = _unmistakable(node.value)
    return node


class _DesignDumper(_Dumper):  # type: ignore[misc]
    pass


_DesignDumper.add_representer(float, _represent_float)

"""JSON Schemas for editors. They allow every form that the readers take, shorthands included."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue

from checker.packs.definition import PackDefinition
from checker.packs.layers import SECTIONS

_SCALAR = {"type": ["string", "number", "boolean"]}


class _AsWritten(GenerateJsonSchema):
    """An editor's YAML types its scalars; Apoyo's reads them all as text."""

    def str_schema(self, schema: Any) -> JsonSchemaValue:
        return super().str_schema(schema) | _SCALAR

    def function_before_schema(self, schema: Any) -> JsonSchemaValue:
        """Such a validator takes synonyms and shorthands, which only it can judge."""
        plain = super().function_before_schema(schema)
        if plain.get("type") in ("number", "integer"):
            return plain
        if "properties" in plain:  # pydantic is about to close this object to unknown keys
            return plain | {"type": ["object", "array", *_SCALAR["type"]]}
        return {"anyOf": [plain, _SCALAR]}

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def default_schema(self, schema: Any) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])


def schema_of(model: type[BaseModel]) -> dict[str, Any]:
    schema = model.model_json_schema(schema_generator=_AsWritten)
    return {"$schema": _AsWritten.schema_dialect, **schema}


def pack_schema() -> dict[str, Any]:
    """For any file of a pack, which may state a part of what it inherits, or remove it."""
    schema = schema_of(PackDefinition)
    for described in (schema, *schema["$defs"].values()):
        described.pop("required", None)
    for section, levels in SECTIONS.items():
        _allow_removal(schema["properties"][section], levels)
    return schema


def _allow_removal(names: dict[str, Any], levels: int) -> None:
    names = names.get("anyOf", [names])[0]
    for pattern, entry in names["patternProperties"].items():
        if levels > 1:
            _allow_removal(entry, levels - 1)
        names["patternProperties"][pattern] = {"anyOf": [entry, {"type": "null"}]}

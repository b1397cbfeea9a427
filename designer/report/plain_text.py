"""Takes out of a document the characters that XML, PDF or a database would refuse or obey."""

import re
from dataclasses import replace
from functools import cache
from operator import is_
from typing import Any, TypeVar

from engine.sketching.drawing import Circle, Path

T = TypeVar("T")

_BREAKS = re.compile("[\t-\r\x1c-\x1f\x85\u2028\u2029]+")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufeff\ufffe\uffff]")
"""Controls, overrides of the writing direction, lone surrogates and non-characters."""


def printable(text: str) -> str:
    if text.isprintable() or not _UNPRINTABLE.search(text):  # the first is quicker, but refuses a no-break space
        return text
    return _UNPRINTABLE.sub("", _BREAKS.sub(" ", text))


def cleaned(value: T) -> T:
    """The value with every string in it printable. What needs no change is not copied."""
    result: T = _cleaned(value)
    return result


def _cleaned(value: Any) -> Any:
    if isinstance(value, str):
        return printable(value)
    if isinstance(value, (list, tuple)):
        items = [*map(_cleaned, value)]
        return value if all(map(is_, items, value)) else type(value)(items)
    changes = {}
    for name in _fields_with_text(value.__class__):
        if (new := _cleaned(old := getattr(value, name))) is not old:
            changes[name] = new
    return replace(value, **changes) if changes else value


@cache
def _fields_with_text(kind: type) -> tuple[str, ...]:
    return () if kind in (Path, Circle) else tuple(getattr(kind, "__dataclass_fields__", ()))

"""Checks the plain values that callers pass, where Python would take nonsense without a word."""

import sys
from collections.abc import Hashable, Iterable, Mapping
from collections.abc import Set as AbstractSet
from typing import TYPE_CHECKING, Any

from ringroute._errors import BadInputError

if TYPE_CHECKING:
    import pandas


def as_frame(data: object) -> "pandas.DataFrame | None":
    """The data as a pandas frame, if it is any library's. A loop over one yields no rows."""
    module = sys.modules.get("pandas")
    if module is not None and isinstance(data, module.DataFrame):
        frame: pandas.DataFrame = data
        return frame
    convert = getattr(data, "to_pandas", None)
    return as_frame(convert()) if convert and hasattr(data, "columns") else None


def is_numbered(axis: "pandas.Index[Any]") -> bool:
    """Whether an axis has only the numbers that pandas gives it."""
    return axis.name is None and axis.tolist() == list(range(len(axis)))


def number(value: Any, what: str, *names: object) -> float:
    """`what` is a format for the names, and is filled in only for a refusal."""
    try:
        return float(value)
    except (TypeError, ValueError):
        raise BadInputError(f"{what.format(*names)} is {value!r}, which is no number") from None


def items(value: Any, what: str) -> list[Any]:
    """What a sequence holds. A loop over text gives its letters, and over a mapping its keys."""
    if isinstance(value, str | bytes | Mapping | AbstractSet) or not isinstance(value, Iterable):
        raise BadInputError(f"{what} is {value!r:.60}, but must be a sequence")
    return list(value)


def rows(given: Any, what: str, form: str) -> list[tuple[Any, ...]]:
    """Tuples of a form such as "from, to", which a frame may hold in just so many columns."""
    width = form.count(",") + 1
    if (frame := as_frame(given)) is not None:
        given = frame.itertuples(index=False, name=None)
    if isinstance(given, str) or not isinstance(given, Iterable):
        raise BadInputError(f"{what} is {given!r:.60}, but must be a list of ({form})")
    listed = [tuple(row) if isinstance(row, Iterable) else (row,) for row in given]
    for place, row in enumerate(listed):
        if len(row) != width:
            raise BadInputError(f"{what} must be a list of ({form}), but entry {place} is not")
    return listed


def distinct(names: Iterable[str]) -> list[str]:
    """Names that differ, for labels such as 1 and "1" that differ only in Python."""
    listed = list(names)
    given, taken = set(listed), set()
    for place, name in enumerate(listed):
        while listed[place] in taken or (listed[place] != name and listed[place] in given):
            listed[place] += f" ({place + 1})"
        taken.add(listed[place])
    return listed


def vertex_of(label: Hashable, index: Mapping[Hashable, int]) -> int:
    try:
        return index[label]
    except (KeyError, TypeError):
        raise BadInputError(f"no vertex is named {label!r}") from None

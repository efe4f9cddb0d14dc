"""The keywords that say how data is read, and the way of each kind of data to its reader."""

import os
from collections.abc import Iterable, Mapping
from typing import Any, Literal, TypeAlias, TypedDict, Unpack

from ringroute._errors import BadInputError
from ringroute._files import from_file
from ringroute._graphs import from_networkx
from ringroute._kinds import ON_TABLES, allow, from_values, warned, with_weight_column
from ringroute._osmnx import from_osmnx, is_osmnx
from ringroute._points import AnyMetric, placed
from ringroute._problem import Problem, announced
from ringroute._rules import Rules
from ringroute.v1.problem_pb2 import METRIC_GREAT_CIRCLE

Path: TypeAlias = str | os.PathLike[str]

_ON_FILES = {"area", "cover", "encoding", "matrix_labels", "max_message", "positions", "profile"}
_ON_FILES |= {"sheet", "stops", "street"}


class Reading(TypedDict, total=False):
    """The rules for a route, and how data is read. Most are named as the command's flags are."""

    required: Iterable[tuple[Any, ...]] | Path | None
    directed: bool | None
    shape: Literal["cycle", "path", "walk"] | None
    start: Any
    end: Any
    visit: Iterable[Any] | None
    turns: Iterable[tuple[Any, Any, Any, float]] | Path | None
    u_turns: Literal["allow", "dead-ends"] | float | None
    weight: str | None
    metric: AnyMetric
    no_edge: float | str | None
    column: Mapping[str, Any] | None
    decimal: Literal["point", "comma"] | None
    cover: Iterable[str] | None
    street: Iterable[str] | None
    profile: Literal["car", "bike", "foot"] | None
    area: Path | None
    stops: Any
    positions: Any
    sheet: str | None
    encoding: str | None
    matrix_labels: bool | None
    max_message: int | None


def read(data: object, **keywords: Unpack[Reading]) -> Problem:
    """The problem that `solve` would make of these arguments, for a `Client` and its jobs."""
    return announced(problem_of(data, keywords))


def problem_of(data: Any, keywords: Mapping[str, Any]) -> Problem:
    if unknown := keywords.keys() - Reading.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    given = {name: value for name, value in keywords.items() if value is not None}
    if isinstance(data, Problem):
        allow(given, set(), "a Problem, which has its rules")
        return data
    rules: Any = {name: given.pop(name) for name in given.keys() & Rules.__annotations__.keys()}
    if rules.get("directed", True) not in (True, False):
        raise BadInputError(f"directed is {rules['directed']!r}, but must be True or False")
    both_files = _is_path(data) and _is_path(given.get("positions"))
    positions = None if both_files else given.pop("positions", None)
    if hasattr(data, "is_multigraph"):
        allow(given, {"weight"}, "a graph")
        if is_osmnx(data):
            problem = from_osmnx(data, keywords.get("weight", "length"), rules)
        else:
            problem = from_networkx(data, keywords.get("weight", "weight"), **rules)
    else:
        if keywords.get("weight", "") is None:
            raise BadInputError("weight=None is for graphs; a table without weights weighs 1 each")
        problem = _of_plain(data, given, rules)
        message = problem.message
        if rules.get("directed") is False and (message.directed or message.streets.reverse_weights):
            problem = warned(problem, "the data has directions, which directed=False does not lift")
    return problem if positions is None else placed(problem, _places("positions", positions, given))


def _of_plain(data: Any, given: dict[str, Any], rules: Any) -> Problem:
    if _is_path(data):
        allow(given, _ON_FILES | ON_TABLES, "a file")
        reading = with_weight_column(given)
        if "stops" in given and not _is_path(given["stops"]):
            reading["stops"] = stops = _places("stops", given["stops"], given)
            if stops.message.points.metric != METRIC_GREAT_CIRCLE:
                raise BadInputError("stops need the titles lat and lon, or to be Place(lat=, lon=)")
        return from_file(data, reading | rules)
    return from_values(data, given, rules)


def _places(keyword: str, data: Any, given: Mapping[str, Any]) -> Problem:
    """Points that come beside the data. The columns that were named for points are theirs."""
    roles = {"name", "x", "y", "lat", "lon"}
    titles = {role: title for role, title in given.get("column", {}).items() if role in roles}
    try:
        return problem_of(data, {"column": titles or None})
    except BadInputError as refusal:
        raise BadInputError(f"{keyword}: {refusal}") from refusal.__cause__


def _is_path(value: object) -> bool:
    return isinstance(value, str | os.PathLike)

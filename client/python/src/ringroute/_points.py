"""Builds problems from points in a plane or in space, and from places on the Earth."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, SupportsFloat, TypeAlias, Unpack

from ringroute import _columns, _tables
from ringroute._errors import BadInputError
from ringroute._problem import Problem, announced
from ringroute._rules import Rules, finish
from ringroute._values import as_frame, is_numbered, items, number
from ringroute.v1 import problem_pb2 as pb

_NAMES = [("lon", "lat"), ("lng", "lat"), ("longitude", "latitude")]


@dataclass(frozen=True, kw_only=True)
class Place:
    """A point on the Earth, in degrees."""

    lat: float
    lon: float


Point: TypeAlias = Iterable[SupportsFloat] | Place | Mapping[str, Any]
AnyMetric: TypeAlias = "pb.Metric.ValueType | str | None"


def from_points(
    points: Mapping[Any, Point] | Iterable[Point], metric: AnyMetric = None, **rules: Unpack[Rules]
) -> Problem:
    """A problem on points (x, y) or (x, y, z): listed, mapped from their labels, or in a frame.

    The metric is the straight line, or for `Place`s the great circle. With that metric a plain
    pair is (longitude, latitude).
    """
    chosen = metric_of(metric)
    if (frame := as_frame(points)) is not None:
        if not is_numbered(frame.columns) or not frame.index.is_unique:
            table = _columns.of_frame(frame)
            return announced(_tables.from_table_of("points", table, rules, chosen))
        points = dict(zip(frame.index.tolist(), frame.to_numpy().tolist(), strict=True))
    places: Mapping[Hashable, Any]
    places = points if isinstance(points, Mapping) else dict(enumerate(points))
    on_earth = chosen == pb.METRIC_GREAT_CIRCLE
    named = {label: _degrees(place, on_earth) for label, place in places.items()}
    if any(named.values()) and not on_earth:
        if chosen is not None or not all(named.values()):
            raise BadInputError("places with lat and lon mix with no other points or metric")
        chosen = pb.METRIC_GREAT_CIRCLE
    message = pb.Points(metric=pb.METRIC_EUCLIDEAN if chosen is None else chosen)
    for label, place in places.items():
        given = named[label] or items(place, f"point {label!r}")
        coordinates = [number(value, "a coordinate of point {!r}", label) for value in given]
        if len(coordinates) not in (2, 3):
            raise BadInputError(f"point {label!r} needs 2 or 3 coordinates, not {coordinates}")
        message.x.append(coordinates[0])
        message.y.append(coordinates[1])
        message.z.extend(coordinates[2:])
    return finish(pb.Problem(points=message), places, rules)


def placed(problem: Problem, places: Problem) -> Problem:
    """Says where to draw each vertex of a new problem: at the point with its label or its name."""
    if not places.message.HasField("points"):
        raise BadInputError("positions must be points or places")
    points = places.message.points
    found = {key: at for at, label in enumerate(places.labels) for key in (str(label), label)}
    positions = pb.Positions(geographic=points.metric == pb.METRIC_GREAT_CIRCLE)
    for label in problem.labels:
        if (at := found.get(label, found.get(str(label)))) is None:
            raise BadInputError(f"positions has no point for {label!r}")
        positions.x.append(points.x[at])
        positions.y.append(points.y[at])
    problem.message.positions.CopyFrom(positions)
    if (bends := problem.message.street_map).x:  # They are in the unit of the old positions.
        del bends.point_counts[:], bends.x[:], bends.y[:]
    return problem


def metric_of(metric: AnyMetric) -> "pb.Metric.ValueType | None":
    """A metric of the contract, which may be named as in "great_circle" or "EUC_2D"."""
    if not isinstance(metric, str):
        return metric
    known = {name.removeprefix("METRIC_").lower(): value for name, value in pb.Metric.items()}
    name = metric.lower().replace("-", "_").removeprefix("metric_")
    if name not in known:
        raise BadInputError(f"metric is {metric!r}, but must be one of {', '.join([*known][1:])}")
    return known[name]


def _degrees(place: Any, on_earth: bool) -> list[Any] | None:
    """The longitude and latitude of a point that names them.

    A named tuple is also a plain pair, and is read as one unless the metric says otherwise.
    """
    if isinstance(place, Iterable) and not isinstance(place, Mapping) and not on_earth:
        return None
    for names in _NAMES:
        found = [
            place.get(name) if isinstance(place, Mapping) else getattr(place, name, None)
            for name in names
        ]
        if all(value is not None for value in found):
            return found
    return None

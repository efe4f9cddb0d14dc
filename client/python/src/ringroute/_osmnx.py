"""Builds walks on the graphs of OSMnx, with the names and shapes of their streets.

Such a graph has an edge for each open direction. The two of a two-way street become one street,
which a single pass serves.
"""

import math
import re
from collections import defaultdict
from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import Any

from ringroute._edges import edge_list
from ringroute._graphs import Edge, edges_of
from ringroute._problem import Problem
from ringroute._rules import finish
from ringroute.v1 import problem_pb2 as pb

_CREDIT = "© OpenStreetMap contributors"

Bends = tuple[tuple[float, float], ...]


def is_osmnx(graph: Any) -> bool:
    return "crs" in graph.graph and all({"x", "y"} <= at.keys() for _, at in graph.nodes(data=True))


def from_osmnx(graph: Any, weight: str | None, rules: Mapping[str, Any]) -> Problem:
    """With `directed` true each edge stays apart, and with false every street is open both ways."""
    directed = rules.get("directed")
    edges, rules = edges_of(graph, weight, rules)
    apart = directed or not graph.is_directed()
    streets = [(edge, None) for edge in edges] if apart else _paired(graph, edges)
    index = {node: vertex for vertex, node in enumerate(graph)}
    listed = edge_list(((edge.source, edge.target, edge.weight) for edge, _ in streets), index)
    listed.required.extend(edge.required or bool(back and back.required) for edge, back in streets)
    message = pb.Problem(edges=listed)
    if not directed:
        obeys = graph.is_directed() and directed is None
        backs = (b.weight if b else math.inf if obeys else edge.weight for edge, b in streets)
        message = pb.Problem(streets=pb.Streets(edges=listed, reverse_weights=backs))
    _draw(message, graph, [edge for edge, _ in streets], metres=weight == "length")
    keys = tuple((edge.key, (back or edge).key) for edge, back in streets)
    return replace(finish(message, index, {"shape": "walk", **rules}), keys=keys)


def _paired(graph: Any, edges: list[Edge]) -> list[tuple[Edge, Edge | None]]:
    """Each street's edge, and its way back: along the same ways of the map, and as long."""
    streets: list[tuple[Edge, Edge | None]] = []
    waiting: dict[Hashable, list[int]] = defaultdict(list)
    for edge in edges:
        if str(edge.data.get("oneway")).lower() not in ("true", "yes", "1", "1.0"):
            # A merged edge lists its ways in any order, and GraphML makes text of the list.
            ways = frozenset(re.findall(r"\d+", str(edge.data.get("osmid"))))
            mirrors = waiting[edge.target, edge.source, ways]
            fitting = [at for at in mirrors if _as_long(streets[at][0], edge)]
            back = _bends(graph, edge)[::-1] if len(fitting) > 1 else None
            place = max(fitting, key=lambda at: _bends(graph, streets[at][0]) == back, default=None)
            if place is not None:
                mirrors.remove(place)
                streets[place] = streets[place][0], edge
                continue
            waiting[edge.source, edge.target, ways].append(len(streets))
        streets.append((edge, None))
    return streets


def _as_long(edge: Edge, other: Edge) -> bool:
    lengths = (float(one.data.get("length", 0)) for one in (edge, other))
    return math.isclose(*lengths, abs_tol=0.01)


def _several(value: Any) -> list[Any]:
    """A merged edge lists the values of its parts."""
    return value if isinstance(value, list) else [value]


def _place(graph: Any, node: Hashable) -> tuple[float, float]:
    return float(graph.nodes[node]["x"]), float(graph.nodes[node]["y"])


def _bends(graph: Any, edge: Edge) -> Bends:
    """The points between an edge's ends. In an undirected graph its shape may run either way."""
    line = [(point[0], point[1]) for point in getattr(edge.data.get("geometry"), "coords", ())]
    source = _place(graph, edge.source)
    if line and math.dist(line[-1], source) < math.dist(line[0], source):
        line.reverse()
    return tuple(line[1:-1])


def _draw(message: pb.Problem, graph: Any, edges: list[Edge], *, metres: bool) -> None:
    crs = graph.graph["crs"]
    message.positions.geographic = getattr(crs, "is_geographic", str(crs).endswith(":4326"))
    for node in graph:
        x, y = _place(graph, node)
        message.positions.x.append(x)
        message.positions.y.append(y)
    drawing = message.street_map
    drawing.metres = metres
    drawing.credit = _CREDIT if any("osmid" in edge.data for edge in edges) else ""
    for edge in edges:
        names = _several(edge.data.get("name"))
        drawing.names.append(" / ".join(sorted(name for name in names if isinstance(name, str))))
        bends = _bends(graph, edge)
        drawing.point_counts.append(len(bends))
        drawing.x.extend(x for x, _ in bends)
        drawing.y.extend(y for _, y in bends)

"""Builds problems from NetworkX graphs."""

import math
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple, TypeGuard, Unpack

from ringroute._edges import edge_list
from ringroute._errors import BadInputError
from ringroute._problem import Problem
from ringroute._rules import Rules, finish
from ringroute._values import as_frame, number
from ringroute.v1 import problem_pb2 as pb

if TYPE_CHECKING:
    import networkx


class Edge(NamedTuple):
    source: Hashable
    target: Hashable
    key: Hashable
    weight: float
    required: bool
    data: Mapping[str, Any]


def from_networkx(
    graph: "networkx.Graph[Any]", weight: str | None = "weight", **rules: Unpack[Rules]
) -> Problem:
    """A problem on a graph of any kind, whose edges with a true `required` attribute are required.

    Every edge must have the attribute named by `weight`. With None, each weighs 1.
    """
    edges, others = edges_of(graph, weight, rules)
    index = {node: vertex for vertex, node in enumerate(graph)}
    listed = edge_list(((edge.source, edge.target, edge.weight) for edge in edges), index)
    listed.required.extend(edge.required for edge in edges)
    message = pb.Problem(edges=listed, directed=graph.is_directed(), positions=_positions(graph))
    keys = tuple((edge.key, edge.key) for edge in edges if graph.is_multigraph())
    return replace(finish(message, index, others), keys=keys)


def edges_of(
    graph: Any, weight: str | None, rules: Mapping[str, Any]
) -> tuple[list[Edge], dict[str, Any]]:
    """A graph's edges, and the rules that are left once those required by key are marked."""
    others, named = dict(rules), set()
    if graph.is_multigraph() and _is_list(required := others.get("required")):
        listed = list(required)
        others["required"] = [edge for edge in listed if not _has_key(edge)]
        for edge in filter(_has_key, listed):
            if not graph.has_edge(*edge):
                raise BadInputError(f"the graph has no edge {edge!r}")
            named |= {edge} if graph.is_directed() else {edge, (edge[1], edge[0], edge[2])}
    if rules.get("directed") and not graph.is_directed():
        raise BadInputError("directed=True needs a directed graph, such as graph.to_directed()")
    keyed = (
        graph.edges(keys=True, data=True)
        if graph.is_multigraph()
        else ((source, target, None, data) for source, target, data in graph.edges(data=True))
    )
    edges = []
    for source, target, key, data in keyed:
        name = f"edge ({source!r}, {target!r})"
        if weight is not None and weight not in data:
            raise BadInputError(f"{name} has no {weight!r}; with weight=None all weigh 1")
        value = 1 if weight is None else number(data[weight], "the {!r} of {}", weight, name)
        marked = _is_required(name, data) or (source, target, key) in named
        edges.append(Edge(source, target, key, value, marked, data))
    return edges, others


def _is_list(value: object) -> TypeGuard[Iterable[Any]]:
    return isinstance(value, Iterable) and not isinstance(value, str) and as_frame(value) is None


def _has_key(edge: object) -> bool:
    return isinstance(edge, tuple) and len(edge) == 3


def _is_required(name: str, data: Mapping[str, Any]) -> bool:
    """A blank cell of a data frame arrives as NaN, which like any word would count as true."""
    mark = data.get("required")
    if mark is None or (isinstance(mark, float) and math.isnan(mark)):
        return False
    if mark in ("True", "False"):  # As GraphML keeps them.
        return bool(mark == "True")
    if mark not in (True, False):
        raise BadInputError(f"{name} has required={mark!r}, not a boolean")
    return bool(mark)


def _positions(graph: Any) -> pb.Positions | None:
    """Where to draw the nodes, if each has a `pos` that says so. No answer depends on it."""
    try:
        points = [(float(x), float(y)) for _, (x, y) in graph.nodes(data="pos")]
    except (TypeError, ValueError):
        return None
    if not points or not all(math.isfinite(x + y) for x, y in points):
        return None
    return pb.Positions(x=(x for x, _ in points), y=(y for _, y in points))

"""Adds to a graph what its route must be like."""

from collections.abc import Hashable, Iterable, Mapping
from typing import Any, Literal, SupportsFloat, TypedDict

import numpy

from ringroute._errors import BadInputError
from ringroute._problem import Problem
from ringroute._values import as_frame, distinct, number, rows, vertex_of
from ringroute.v1 import problem_pb2 as pb

_SHAPES = {"cycle": pb.SHAPE_CYCLE, "path": pb.SHAPE_PATH, "walk": pb.SHAPE_WALK}


class Rules(TypedDict, total=False):
    """What a route must be like, in labels."""

    required: Iterable[tuple[Hashable, Hashable]] | Literal["all"]
    directed: bool
    shape: Literal["cycle", "path", "walk"]
    start: Hashable
    end: Hashable
    visit: Iterable[Hashable] | Literal["all", "none"]
    turns: Iterable[tuple[Hashable, Hashable, Hashable, SupportsFloat]]
    u_turns: Literal["allow", "dead-ends"] | float


def finish(
    message: pb.Problem,
    names: Iterable[Hashable],
    given: Mapping[str, Any],
    aliases: Mapping[Hashable, Hashable] | None = None,
) -> Problem:
    """Completes a message that holds only a graph.

    A rule of None counts as not given, and a rule may call a label by one of its aliases.
    """
    if unknown := given.keys() - Rules.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    rules = {name: value for name, value in given.items() if value is not None}
    labels = tuple(names)
    index = {label: vertex for vertex, label in enumerate(labels)}
    if len(index) < len(labels):
        twice = next(label for vertex, label in enumerate(labels) if index[label] != vertex)
        raise BadInputError(f"two vertices have the label {twice!r}")
    index |= {alias: index[label] for alias, label in (aliases or {}).items() if label in index}

    message.labels[:] = distinct(map(str, labels))
    message.directed = rules.get("directed", message.directed)
    shape = rules.get("shape", "cycle")
    if not isinstance(shape, str) or shape not in _SHAPES:
        raise BadInputError(f"shape is {shape!r}, but must be 'cycle', 'path' or 'walk'")
    message.shape = _SHAPES[shape]
    _require(message, rules.get("required", ()), index)
    if "start" in rules:
        message.start = vertex_of(rules["start"], index)
    if "end" in rules:
        message.end = vertex_of(rules["end"], index)
    if (visit := visited(rules.get("visit", "all"), index)) is not None:
        message.visit.CopyFrom(pb.VertexSet(vertices=[vertex_of(v, index) for v in visit]))
    _add_turns(message, rules.get("turns", ()), index)
    _set_u_turns(message, rules.get("u_turns", "allow"))
    return Problem(message, labels)


def visited(visit: Any, index: Mapping[Hashable, int]) -> list[Hashable] | None:
    """The labels that a walk must visit, or None for all."""
    if isinstance(visit, str):
        if visit in ("all", "none"):
            return None if visit == "all" else []
        spells_labels = visit not in index and all(letter in index for letter in visit)
        return list(visit) if spells_labels else [visit]
    if as_frame(visit) is not None or not isinstance(visit, Iterable):
        raise BadInputError("visit must be 'all', 'none' or a list of labels")
    labels = list(visit)
    if any(isinstance(label, bool | numpy.bool_) for label in labels):
        raise BadInputError("visit takes labels, not a mask; select the labels with it first")
    return labels


def _require(message: pb.Problem, required: Any, index: Mapping[Hashable, int]) -> None:
    if isinstance(required, str) and required == "all":
        edges = _listed_edges(message, "required='all'")
        edges.required[:] = [True] * len(edges.sources)
        return
    for source, target in rows(required, "required", "from, to"):
        message.required.sources.append(vertex_of(source, index))
        message.required.targets.append(vertex_of(target, index))


def _add_turns(message: pb.Problem, given: Any, index: Mapping[Hashable, int]) -> None:
    for source, via, target, weight in rows(given, "turns", "from, via, to, weight"):
        turns = _streets(message, "turns").turns
        turns.sources.append(vertex_of(source, index))
        turns.vias.append(vertex_of(via, index))
        turns.targets.append(vertex_of(target, index))
        turns.weights.append(number(weight, "the weight of a turn at {!r}", via))


def _set_u_turns(message: pb.Problem, rule: Any) -> None:
    if not isinstance(rule, str | bool):
        _streets(message, "u_turns").u_turn_weight = number(rule, "u_turns")
    elif rule == "dead-ends":
        _streets(message, "u_turns").u_turns_at_dead_ends_only = True
    elif rule != "allow":
        raise BadInputError(f"u_turns is {rule!r}, but must be 'allow', 'dead-ends' or a weight")


def _listed_edges(message: pb.Problem, rule: str) -> pb.EdgeList:
    if message.WhichOneof("graph") not in ("edges", "streets"):
        raise BadInputError(f"{rule} needs a list of edges, not a matrix or points")
    return message.edges if message.HasField("edges") else message.streets.edges


def _streets(message: pb.Problem, rule: str) -> pb.Streets:
    """Plain edges become streets only if a rule needs it, since every release reads them."""
    edges = _listed_edges(message, rule)
    if message.HasField("edges"):
        message.streets.CopyFrom(pb.Streets(edges=edges))
    return message.streets

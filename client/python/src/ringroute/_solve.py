"""One call, from data to an answer."""

import math
import os
import sys
import warnings
from collections.abc import Hashable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, nullcontext
from pathlib import Path
from secrets import token_hex
from typing import Any, BinaryIO, Unpack

import grpc

from ringroute import _child
from ringroute._answer import Answer
from ringroute._client import Client, start
from ringroute._data import Reading, problem_of
from ringroute._errors import BadInputError, RingrouteError, RingrouteWarning
from ringroute._events import Events
from ringroute._problem import Problem, announced
from ringroute._progress import Best, Display
from ringroute._values import items, number, vertex_of
from ringroute.v1.result_pb2 import ProofInfo, Result
from ringroute.v1.solver_pb2 import Options


def solve(
    data: object,
    *,
    time_limit: float | None = None,
    gap: float | None = None,
    threads: int | None = None,
    seed: int | None = None,
    initial_tour: Iterable[Hashable] | None = None,
    options: Options | None = None,
    proof: str | os.PathLike[str] | None = None,
    server: str | Client | None = None,
    progress: bool = True,
    **keywords: Unpack[Reading],
) -> Answer:
    """Finds the cheapest route, and proves it cheapest or proves that there is none.

    Ctrl-C ends the search, and returns the best route so far if there is one.

    Args:
        data: A NumPy array (a matrix or points), a pandas frame (a matrix, edges or places), a
            NetworkX or OSMnx graph, the path of any file that the command reads, or a `Problem`.
        time_limit: Seconds after which the best route so far is returned, with a bound.
        gap: Stop once the route is proved to be within so many per cent of the optimum.
        threads: How many threads to use; by default, all cores.
        seed: For the random choices.
        initial_tour: A route to start from, in labels.
        options: Any other option of the contract.
        proof: Where to write a proof, which `ringroute verify` checks.
        server: "HOST:PORT" or a `Client`; by default, a child process solves.
        progress: Whether a long solve shows its cost and bound on standard error.
        keywords: `required` edges as pairs of labels, or "all"; a `shape` of "cycle", "path" or
            "walk"; `start`, `end`, `visit`; for a map `cover` or `stops`; see `Reading`.
    """
    problem = problem_of(data, keywords)
    if problem is not data:
        announced(problem)
    if not isinstance(options, Options | None):
        raise BadInputError(f"options is {options!r}, but must be a ringroute.Options")
    if not isinstance(server, str | Client | None):
        raise BadInputError(f"server is {server!r}, but must be 'HOST:PORT' or a Client")
    chosen = Options()
    for source in filter(None, (problem.options, options)):
        chosen.MergeFrom(source)
    _set(chosen, time_limit=time_limit, gap=gap, threads=threads, seed=seed)
    if initial_tour is not None:
        index = {label: vertex for vertex, label in enumerate(problem.labels)}
        stops = items(initial_tour, "initial_tour")
        if isinstance(data, str | os.PathLike):
            stops = [label if label in index else str(label) for label in stops]
        chosen.initial_tour[:] = [vertex_of(label, index) for label in stops]
        del chosen.initial_edges[:], chosen.initial_reversed[:]

    best = Best()
    with nullcontext() if proof is None else _draft(Path(proof).expanduser(), best) as file:
        try:
            with _started(server, problem, chosen, file) as events:
                _follow(events, best, progress)
        except KeyboardInterrupt:
            if best.result is None:
                best.result = best.unfinished("The solve was interrupted.")
                if not best.result.HasField("tour"):
                    raise
        except RingrouteError as error:
            so_far = best.result or best.unfinished(f"The solve broke off: {error}")
            if error.code != grpc.StatusCode.UNAVAILABLE or not so_far.HasField("tour"):
                raise
            best.result = so_far
            warnings.warn(f"this is the best route so far: {error}", RingrouteWarning, 2)
    assert best.result is not None
    if proof is not None and not _has_proof(best.result):
        why = best.result.proof.missing or "the solve did not end by itself"
        warnings.warn(f"{os.fspath(proof)} was not written: {why}", RingrouteWarning, 2)
    return Answer(problem, best.result)


def _set(options: Options, **given: Any) -> None:
    """To the contract a limit of 0 is none, which no caller who counts down would expect."""
    fields = {"time_limit": "time_limit_seconds", "gap": "gap_percent"}
    for name, value in given.items():
        if value is None:
            continue
        seconds = value.total_seconds() if hasattr(value, "total_seconds") else value
        amount = number(seconds, name)
        if name in ("time_limit", "threads") and not amount > 0:
            raise BadInputError(f"{name} is {value!r}, but must be above 0")
        try:
            is_endless = name == "time_limit" and amount == math.inf
            setattr(options, fields.get(name, name), 0 if is_endless else seconds)
        except (TypeError, ValueError):
            raise BadInputError(f"{name} cannot be {value!r}") from None


@contextmanager
def _started(
    server: str | Client | None, problem: Problem, options: Options, proof: BinaryIO | None
) -> Iterator[Events]:
    with ExitStack() as stack:
        if server is None:
            child = _child.running()
            stack.enter_context(child.watched())
            yield stack.enter_context(start(child.solver.Solve, problem, options, proof))
            return
        if isinstance(server, str):
            token = os.environ.get("RINGROUTE_TOKEN")
            server = stack.enter_context(Client(server, token=token))
        yield stack.enter_context(server.stream(problem, options, proof=proof))


def _follow(events: Events, best: Best, shown: bool) -> None:
    display = Display(sys.stderr) if shown and sys.stderr is not None else None
    try:
        for event in events:
            best.add(event)
            if display:
                display.show(best)
        events.result()  # Refuses a stream that ended without one.
    finally:
        if display:
            display.close()


@contextmanager
def _draft(path: Path, best: Best) -> Iterator[BinaryIO]:
    """A file that takes the place of the proof only once it is whole."""
    draft = path.with_name(f".{path.name}.{token_hex(4)}")
    try:
        if path.is_dir():
            raise IsADirectoryError(0, "it is a folder")
        file = draft.open("xb", buffering=0)
    except OSError as error:
        raise BadInputError(f"cannot write {path}: {error.strerror}") from error
    try:
        with file:
            yield file
            if best.result is not None and file.tell() < best.result.proof.size_bytes:
                best.result.proof.CopyFrom(ProofInfo(missing="the disk took only a part of it"))
        if best.result is not None and _has_proof(best.result):
            draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _has_proof(result: Result) -> bool:
    return result.proof.size_bytes > 0

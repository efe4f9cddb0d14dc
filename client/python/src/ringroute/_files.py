"""Builds problems from files, by the command's own readers."""

import os
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ringroute import _child
from ringroute._errors import BadInputError
from ringroute._flags import absolute, flags_of, in_keywords, is_stream
from ringroute._points import Place
from ringroute._problem import Problem
from ringroute._rules import visited
from ringroute._values import number, rows
from ringroute.child.files_pb2 import ReadFileRequest
from ringroute.v1 import problem_pb2 as pb


def from_file(path: str | os.PathLike[str], given: Mapping[str, Any]) -> Problem:
    """Its labels are the file's names, as text."""
    keywords = _as_text(given)
    with TemporaryDirectory(prefix="ringroute-") as folder:
        source = path
        if is_stream(path):
            source = Path(folder, Path(path).name)
            source.write_bytes(Path(path).read_bytes())
        if isinstance(stops := keywords.get("stops"), Problem):
            keywords["stops"] = Path(folder, "stops.json")
            stops.save(keywords["stops"])
        request = ReadFileRequest(path=absolute(source), flags=flags_of(keywords))
        with _child.files(lambda said: f"{os.fspath(path)}: {in_keywords(said)}") as files:
            read = files.ReadFile(request)
    message = read.request.problem
    labels = tuple(message.labels or range(_vertex_count(message)))
    return Problem(message, labels, tuple(map(in_keywords, read.warnings)), read.request.options)


def _as_text(given: Mapping[str, Any]) -> dict[str, Any]:
    """Rules in the form that the command takes."""
    keywords = dict(given)
    required = keywords.pop("required", ())
    if not isinstance(required, str | os.PathLike):
        keywords["require"] = [f"{a}:{b}" for a, b in rows(required, "required", "from, to")]
    else:
        keywords |= {"require_all": True} if required == "all" else {"required": required}
    if not isinstance(keywords.get("visit", ""), str):
        names = (str(label).replace('"', '""') for label in visited(keywords["visit"], {}) or ())
        keywords["visit"] = ",".join(f'"{name}"' for name in names) or "none"
    for name in keywords.keys() & {"start", "end"}:
        place = keywords[name]
        if isinstance(place, tuple | list):
            raise BadInputError(f"{name} is {place!r}; say which is which, as Place(lat=, lon=)")
        keywords[name] = _in_degrees(place) if isinstance(place, Place) else str(place)
    return keywords


def _in_degrees(place: Place) -> str:
    return f"{number(place.lat, 'lat'):.9f},{number(place.lon, 'lon'):.9f}"


def _vertex_count(message: pb.Problem) -> int:
    """A request in JSON need not have labels, and then goes by its indexes."""
    edges = message.streets.edges if message.HasField("streets") else message.edges
    listed = edges.vertex_count or max([*edges.sources, *edges.targets], default=-1) + 1
    return max(listed, message.matrix.size, len(message.points.x))

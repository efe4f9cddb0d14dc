"""Finds the cheapest route through a graph that uses all required edges. Begin with `solve`."""

from ringroute._answer import Answer
from ringroute._child import shutdown
from ringroute._client import Client, Tls
from ringroute._data import Reading, read
from ringroute._edges import Street, from_edges, from_streets
from ringroute._errors import BadInputError, RingrouteError, RingrouteWarning
from ringroute._events import Events
from ringroute._graphs import from_networkx
from ringroute._matrix import from_matrix
from ringroute._points import Place, from_points
from ringroute._problem import Leg, Problem
from ringroute._rules import Rules
from ringroute._solve import solve
from ringroute._status import Status
from ringroute.v1.event_pb2 import Event
from ringroute.v1.job_pb2 import Job, JobState
from ringroute.v1.problem_pb2 import Metric
from ringroute.v1.result_pb2 import Limit, Result, Tour
from ringroute.v1.solver_pb2 import Engine, Options

__all__ = [
    "Answer",
    "BadInputError",
    "Client",
    "Engine",
    "Event",
    "Events",
    "Job",
    "JobState",
    "Leg",
    "Limit",
    "Metric",
    "Options",
    "Place",
    "Problem",
    "Reading",
    "Result",
    "RingrouteError",
    "RingrouteWarning",
    "Rules",
    "Status",
    "Street",
    "Tls",
    "Tour",
    "from_edges",
    "from_matrix",
    "from_networkx",
    "from_points",
    "from_streets",
    "read",
    "shutdown",
    "solve",
]

"""Runs against the real servers that client/check starts."""

import contextlib
import gzip
import hashlib
import io
import os
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import grpc
import networkx
import numpy
import pytest

import ringroute
from ringroute import Leg, Metric, Options, Status, Street
from ringroute.v1 import job_pb2_grpc

SERVER = os.environ["RINGROUTE_SERVER"]
EDGES = [(1, 2, 10), (1, 4, 5), (1, 5, 7), (1, 6, 18), (2, 3, 23), (2, 4, 15), (2, 6, 8)]
EDGES += [(3, 4, 25), (3, 5, 24), (4, 6, 23), (5, 6, 11)]
REQUIRED = [(1, 5), (2, 6), (3, 4)]
PAPER = ringroute.from_edges(EDGES, required=REQUIRED, start=2)
ENDLESS = ringroute.from_points(numpy.random.default_rng(1).integers(10**6, size=(5000, 2)))
BOUNDED = Options(threads=1, time_limit_seconds=120)


@pytest.fixture
def client():
    with ringroute.Client(SERVER) as connected:
        yield connected


@pytest.fixture
def proxy():
    """The address of a relay to the server, and a function that cuts its connections."""
    host, port = SERVER.rsplit(":", 1)
    ends = []

    def pump(source, sink):
        with contextlib.suppress(OSError):
            while data := source.recv(65536):
                sink.sendall(data)

    def accept(listener):
        with contextlib.suppress(OSError):
            while True:
                pair = listener.accept()[0], socket.create_connection((host, int(port)))
                ends.extend(pair)
                for way in (pair, pair[::-1]):
                    threading.Thread(target=pump, args=way, daemon=True).start()

    def cut():
        while ends:
            with contextlib.suppress(OSError), ends.pop() as end:
                end.shutdown(socket.SHUT_RDWR)

    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=accept, args=[listener], daemon=True).start()
        yield f"127.0.0.1:{listener.getsockname()[1]}", cut
    cut()


def first(events, kind):
    return getattr(next(event for event in events if event.HasField(kind)), kind)


def test_solves_the_papers_example(client):
    result = client.solve(PAPER)

    assert (result.status, result.tour.cost) == (Status.STATUS_OPTIMAL, 79)
    assert PAPER.route(result.tour) in ([2, 6, 5, 1, 4, 3], [2, 3, 4, 1, 5, 6])


def test_takes_networkx_and_numpy(client):
    graph = networkx.Graph()
    graph.add_weighted_edges_from(EDGES)
    networkx.set_edge_attributes(graph, dict.fromkeys(REQUIRED, True), "required")
    matrix = networkx.to_numpy_array(graph, nonedge=numpy.inf)

    assert client.solve(ringroute.from_networkx(graph)).tour.cost == 79
    assert client.solve(ringroute.from_matrix(matrix, graph, required=REQUIRED)).tour.cost == 79


def test_keeps_a_graphs_direction_and_nodes(client):
    graph = networkx.DiGraph([((0, 0), "b"), ("b", 3), (3, (0, 0))])
    problem = ringroute.from_networkx(graph, weight=None, start=3)

    assert problem.route(client.solve(problem).tour) == [3, (0, 0), "b"]


def test_does_not_guess_what_a_graph_means():
    graph = networkx.Graph([(1, 2, {"required": numpy.nan}), (2, 3, {"required": 1.0})])
    marks = ringroute.from_networkx(graph, weight=None).message.edges.required

    assert list(marks) == [False, True]
    with pytest.raises(ringroute.BadInputError, match="to_directed"):
        ringroute.from_networkx(graph, weight=None, directed=True)
    graph.add_edge(3, 1, required="no")
    with pytest.raises(ringroute.BadInputError, match="required='no'"):
        ringroute.from_networkx(graph, weight=None)


def test_takes_shapes(client):
    line = {"A": (0, 0), "B": (2, 0), "C": (5, 0), "D": (9, 0)}
    path = ringroute.from_points(line, Metric.METRIC_EUC_2D, shape="path", start="B", end="C")
    walk = ringroute.from_edges(EDGES, required=[(1, 4)], shape="walk", visit=[])

    assert path.route(client.solve(path).tour) == ["B", "A", "D", "C"]
    assert client.solve(walk).tour.cost == 10


def town(**rules):
    streets = [
        Street("Depot", "Mill", 400, one_way=True, required=True),
        Street("Mill", "Hill", 300, reverse_weight=120, both=True),
        Street("Hill", "Depot", 250),
    ]
    return ringroute.from_streets(streets, shape="walk", start="Depot", visit=[], **rules)


def test_takes_streets_and_tells_their_legs(client):
    problem = town(turns=[("Mill", "Hill", "Depot", 20)], u_turns=50)

    assert problem.legs(client.solve(problem).tour) == [
        Leg("Depot", "Mill", 400, 0, 0, reversed=False, serves=True),
        Leg("Mill", "Hill", 300, 0, 1, reversed=False, serves=True),
        Leg("Hill", "Mill", 120, 50, 1, reversed=True, serves=True),
        Leg("Mill", "Hill", 300, 50, 1, reversed=False, serves=False),
        Leg("Hill", "Depot", 250, 20, 2, reversed=False, serves=False),
    ]
    assert client.solve(town()).tour.cost == 1370
    assert client.solve(town(u_turns="dead-ends")).tour.cost == 1870


def test_legs_of_a_matrix_have_no_edge(client):
    problem = ringroute.from_matrix([[0, 1], [2, 0]], "ab", shape="path")

    assert problem.legs(client.solve(problem).tour) == [Leg("a", "b", 1, 0, None, False, False)]


def test_does_not_guess_what_a_street_means():
    with pytest.raises(ringroute.BadInputError, match="one_way='no'"):
        ringroute.from_streets([Street(1, 2, 3, one_way="no")])
    with pytest.raises(ringroute.BadInputError, match="yet has a reverse weight"):
        ringroute.from_streets([Street(1, 2, 3, one_way=True, reverse_weight=4)])
    with pytest.raises(ringroute.BadInputError, match="no vertex is named 'Pond'"):
        town(turns=[("Mill", "Pond", "Depot", 1)])
    with pytest.raises(ringroute.BadInputError, match="u_turns is False"):
        town(u_turns=False)


def test_sends_more_than_four_mebibytes(client):
    steps = numpy.arange(800)
    problem = ringroute.from_matrix(abs(steps - steps[:, None]), required=[(0, 1), (0, 2), (0, 3)])

    assert problem.message.ByteSize() > 4 << 20
    assert client.solve(problem).status == Status.STATUS_INFEASIBLE


def test_a_symmetric_matrix_travels_as_its_triangle(client):
    steps = numpy.arange(2900)
    fork = [(0, 1), (0, 2), (0, 3)]
    problem = ringroute.from_matrix(abs(steps - steps[:, None]), required=fork)

    assert problem.message.ByteSize() > 64 << 20
    assert client.solve(problem).status == Status.STATUS_INFEASIBLE


@pytest.mark.parametrize("change", [0, 5])
def test_a_large_matrix_keeps_its_weights(client, change):
    matrix = numpy.full((1000, 1000), numpy.inf)
    steps = numpy.arange(999)
    matrix[steps, steps + 1] = matrix[steps + 1, steps] = steps
    matrix[1, 0] += change
    problem = ringroute.from_matrix(matrix, shape="path", start=999)

    assert client.solve(problem).tour.cost == steps.sum() + change


def test_streams_until_cancelled(client):
    with client.stream(ENDLESS, BOUNDED) as events:
        tour = first(events, "incumbent")
        assert sorted(tour.vertices) == list(range(5000))
        assert first(events, "progress").cost <= tour.cost
        events.cancel()
        assert list(events) == []


def test_reattaches_to_a_job(client, proxy):
    address, cut = proxy
    job = client.submit(ENDLESS, BOUNDED)
    with ringroute.Client(address) as other, other.watch(job) as events:
        seen = []
        while not {"reduced", "incumbent"} <= {event.WhichOneof("kind") for event in seen}:
            seen.append(next(events))
        cost = first(seen, "incumbent").cost
        cut()
        stopped = client.stop(job).result
        seen += events
        result = events.result()

    kinds = [event.WhichOneof("kind") for event in seen]
    assert (kinds.count("started"), kinds.count("reduced")) == (1, 1)
    assert [event.sequence for event in seen] == list(range(1, len(seen) + 1))
    assert result == stopped == client.get(job).result
    assert result.status == Status.STATUS_FEASIBLE
    assert result.tour.cost <= cost
    client.delete(job)
    with pytest.raises(ringroute.RingrouteError) as gone:
        client.watch(job).result()
    assert gone.value.code == grpc.StatusCode.NOT_FOUND


def test_reattaches_after_a_reset_stream():
    class Resetting(job_pb2_grpc.JobServiceServicer):
        def WatchJob(self, request, context):
            context.abort(codes.pop(), "as a proxy would")

    codes = [grpc.StatusCode.NOT_FOUND, grpc.StatusCode.INTERNAL]
    server = grpc.server(ThreadPoolExecutor(1))
    job_pb2_grpc.add_JobServiceServicer_to_server(Resetting(), server)
    address = f"127.0.0.1:{server.add_insecure_port('127.0.0.1:0')}"
    server.start()
    with ringroute.Client(address) as client, pytest.raises(ringroute.RingrouteError) as last:
        client.watch("job").result()
    server.stop(None)

    assert last.value.code == grpc.StatusCode.NOT_FOUND


def test_a_job_tells_of_rounding_from_the_start(client):
    job = client.submit(ENDLESS, BOUNDED)
    with client.watch(job) as events:
        rounding = first(events, "started").rounding

    assert rounding.max_error > 0
    assert rounding == client.stop(job).result.rounding


def test_gets_the_proofs_of_a_solve_and_a_job(client):
    of_solve, of_job = io.BytesIO(), io.BytesIO()
    solved = client.solve(PAPER, proof=of_solve)
    job = client.submit(PAPER, Options(proof=True))
    watched = client.watch(job).result()
    client.proof(job, of_job)

    for result, file in (solved, of_solve), (watched, of_job):
        assert result.proof.sha256 == hashlib.sha256(file.getvalue()).hexdigest()
        assert gzip.decompress(file.getvalue()).endswith(b"claim bound 79\n")
    assert list(client.stream(PAPER, Options(proof=True)))[-1].HasField("result")


def test_keeps_a_result_whose_proof_cannot_be_written(client):
    with Path("/dev/full").open("wb", buffering=0) as full:
        result = client.solve(PAPER, proof=full)

    assert result.tour.cost == 79
    assert "No space left" in result.proof.missing


def test_asks_for_replicas(client):
    jobs = [client.submit(PAPER, replicas=count) for count in (3, "all")]

    assert [client.get(job).replicas for job in jobs] == [3, -1]


def test_reports_bad_input(client):
    with pytest.raises(ringroute.BadInputError, match=r"weights.*NaN") as refusal:
        client.solve(ringroute.from_edges([("A", "B", float("nan"))]))
    assert "grpc-status-details-bin" in dict(refusal.value.__cause__.trailing_metadata())
    with pytest.raises(ringroute.BadInputError, match="no vertex is named 9"):
        ringroute.from_edges(EDGES, required=[(1, 9)])
    with pytest.raises(ringroute.BadInputError, match="row 1 has 1 weights"):
        ringroute.from_matrix([[0, 1], [1]])
    with pytest.raises(TypeError, match="require"):
        ringroute.from_edges(EDGES, require=REQUIRED)


def test_uses_tls_and_a_token():
    address, folder = os.environ["RINGROUTE_TLS_SERVER"], Path(os.environ["RINGROUTE_TLS_DIR"])
    tls = ringroute.Tls(ca=folder / "cert.pem", cert=folder / "cert.pem", key=folder / "key.pem")

    with ringroute.Client(address, tls=tls, token=os.environ["RINGROUTE_TEST_TOKEN"]) as client:
        assert client.solve(PAPER).tour.cost == 79
    with (
        ringroute.Client(address, tls=tls, token="wrong") as client,
        pytest.raises(ringroute.RingrouteError) as refusal,
    ):
        client.solve(PAPER)
    assert refusal.value.code == grpc.StatusCode.UNAUTHENTICATED


def test_the_example_runs():
    example = Path(__file__).parent.parent / "example.py"

    assert subprocess.check_output([sys.executable, example], text=True).startswith("18.0 [")

"""What `solve` makes of each kind of data. It runs the real solver, as a child process."""

import io
import itertools
import json
import math
import os
import warnings
from collections import namedtuple
from pathlib import Path
from xml.etree import ElementTree

import geopandas
import networkx
import numpy
import osmnx
import pandas
import pytest
import shapely
from pandas import DataFrame

import ringroute
from ringroute import BadInputError, Metric, Place, RingrouteWarning, Status, solve

pytestmark = pytest.mark.filterwarnings("error::ringroute.RingrouteWarning")

EXAMPLES = Path(os.environ["RINGROUTE_EXAMPLES"])
TOWN = EXAMPLES / "town.osm"
# One way round costs 1 + 2 + 3, and the other 60.
RING = [[0, 1, 30], [10, 0, 2], [3, 20, 0]]
SQUARE = numpy.array([[0, 0], [0, 3], [4, 3], [4, 0]])
KYIV, LVIV = Place(lat=50.45, lon=30.52), Place(lat=49.84, lon=24.03)
KYIV_TO_LVIV_AND_BACK = pytest.approx(2 * 467_300, rel=1e-3)


def csv(text, **keywords):
    return pandas.read_csv(io.StringIO(text.replace("|", "\n")), **keywords)


def cheapest(matrix, required=()):
    """By trying every cycle."""
    costs = [math.inf]
    for rest in itertools.permutations(range(1, len(matrix))):
        legs = list(itertools.pairwise((0, *rest, 0)))
        if set(required) <= set(legs):
            costs.append(sum(matrix[leg] for leg in legs))
    return None if min(costs) == math.inf else min(costs)


@pytest.mark.parametrize("seed", range(12))
def test_every_form_of_a_matrix_has_its_optimum(seed):
    random = numpy.random.default_rng(seed)
    matrix = random.integers(1, 9999, (6, 6)) / 1000
    matrix[random.random((6, 6)) < 0.3] = math.inf
    numpy.fill_diagonal(matrix, math.inf)
    labels = [1, "one", " Ünal", ("a", 2), 'x,"y', 7.5]
    axis = pandas.Index(labels, dtype=object, tupleize_cols=False)
    frame = DataFrame(matrix, axis, axis).replace(math.inf, math.nan)
    arcs = [(labels[u], labels[v], w) for (u, v), w in numpy.ndenumerate(matrix) if w < math.inf]
    graph = networkx.DiGraph()
    graph.add_weighted_edges_from(arcs)
    pair = tuple(numpy.argwhere(matrix < math.inf)[0])
    best = cheapest(matrix, [pair])
    edges = DataFrame(arcs, columns=["from", "to", "cost"])

    assert solve(matrix, required=[pair]).cost == pytest.approx(best)
    for data in frame.iloc[random.permutation(6), random.permutation(6)], edges, graph:
        answer = solve(data, required=[[labels[v] for v in pair]], directed=True)
        assert answer.cost == pytest.approx(best)
        for leg in answer.legs:
            assert leg.weight == matrix[labels.index(leg.source), labels.index(leg.target)]


@pytest.mark.parametrize(
    "frame",
    [
        DataFrame(RING, [101, 102, 103], [101, 102, 103]),
        DataFrame(RING, columns=[101, 102, 103]),
        DataFrame(RING, index=[101, 102, 103]),
        DataFrame(RING, [101, 102, 103], ["101", "102", "103"]),
        DataFrame(RING, [101, 102, 103], [101, 102, 103])[[103, 101, 102]],
        DataFrame(RING, [101, 102, 103], ["101", "102", "103"]).reset_index(),
        DataFrame(RING, [101, 102, 103], [101, 102, 103]).astype("Int64").replace(0, pandas.NA),
    ],
)
def test_titles_are_labels_and_no_weights(frame):
    for data in frame, ringroute.from_matrix(frame, start=101):
        answer = solve(data, start=101 if data is frame else None)
        assert (answer.cost, answer.route) == (6, [101, 102, 103])


def test_a_matrix_as_people_save_it():
    frame = csv(",A,B,C,|a,0,1,30,|,,,,|b,10,0,2,|c,3,20,0,")

    assert solve(frame, start="a").route == ["a", "b", "c"]
    assert solve(frame).cost == 6


def test_titles_that_are_digits_in_text():
    frame = DataFrame(RING, columns=["101", "102", "103"])

    assert solve(frame, start="101").route == ["101", "102", "103"]
    assert solve(ringroute.from_matrix(frame)).cost == 6


def test_an_empty_triangle_counts_both_ways():
    above = numpy.triu(RING)
    with pytest.warns(RingrouteWarning, match="one triangle is empty"):
        assert solve(DataFrame(above, [*"abc"], [*"abc"]).replace(0, math.nan)).cost == 33
    with pytest.warns(RingrouteWarning, match="one triangle is empty"):
        assert solve(above, no_edge=0).cost == 33
    with pytest.warns(RingrouteWarning, match="add no_edge=0"):
        assert solve(above).cost == 3
    assert solve(above, no_edge=0, directed=True).status == Status.INFEASIBLE
    assert solve(numpy.ma.masked_equal(RING, 1)).cost == 60


def test_a_frame_of_edges_has_the_commands_titles_and_directions():
    frame = DataFrame(
        {
            "Source": [7, 8, 9],
            "Target": [8, 9, 7],
            "Length (km)": [1.234, 2.5, 4],
            "oneway": [True, False, False],
            "required": [1, None, None],
        }
    )
    walk = {"shape": "walk", "visit": "none", "start": 8}
    answer = solve(frame, **walk)

    assert (answer.cost, answer.route) == (7.734, [8, 9, 7])
    assert type(answer.route[0]) is int
    assert solve(frame.set_index(["Source", "Target"]), **walk).cost == 7.734
    assert solve(ringroute.from_edges(frame, **walk)).cost == 7.734
    assert solve(frame.drop(columns="oneway"), **walk).cost == 2.468
    assert solve(frame.drop(columns="oneway"), **walk, u_turns=9).cost == 7.734
    assert solve(frame.drop(columns="oneway"), **walk, required="all").cost == 7.734
    with pytest.warns(RingrouteWarning, match="ignored columns.*Length"):
        assert solve(frame.assign(fare=2), weight="fare").cost == 6


@pytest.mark.parametrize(
    ("frame", "labels"),
    [
        (DataFrame({"city": ["K", "L"], "lon": [30.52, 24.03], "lat": [50.45, 49.84]}), {"K", "L"}),
        (DataFrame({"who": ["K", "L"], "lat": [50.45, 49.84], "lng": [30.52, 24.03]}), {"K", "L"}),
        (DataFrame({"lat": [50.45, 49.84], "lon": [30.52, 24.03]}, ["K", "L"]), {"K", "L"}),
        (DataFrame({"lat": [50.45, 49.84], "lon": [30.52, 24.03]}, [4, 9]), {4, 9}),
        (DataFrame({"lat": [50.45, 49.84], "lon": [30.52, 24.03], "id": [5, 6]}), {5, 6}),
        (DataFrame([KYIV, LVIV]), {0, 1}),
        (
            geopandas.GeoDataFrame(
                geometry=geopandas.points_from_xy([30.52, 24.03], [50.45, 49.84]), crs=4326
            ),
            {0, 1},
        ),
    ],
)
def test_a_frame_of_places(frame, labels):
    for data in frame, ringroute.from_points(frame):
        answer = solve(data)
        assert (answer.cost, set(answer.route)) == (KYIV_TO_LVIV_AND_BACK, labels)


def test_places_name_their_fields():
    pair = namedtuple("pair", "lat lon")
    for data, metric in [
        ([KYIV, LVIV], None),
        ({"K": vars(KYIV), "L": vars(LVIV)}, None),
        ([pair(**vars(KYIV)), pair(**vars(LVIV))], "great_circle"),
        ([(30.52, 50.45), (24.03, 49.84)], Metric.METRIC_GREAT_CIRCLE),
    ]:
        assert solve(data, metric=metric).cost == KYIV_TO_LVIV_AND_BACK


def test_points():
    assert solve(SQUARE).cost == 14
    assert set(solve(pandas.Series([KYIV, LVIV], ["K", "L"])).route) == {"K", "L"}
    degrees = DataFrame({"x": [KYIV.lon, LVIV.lon], "y": [KYIV.lat, LVIV.lat]})
    assert solve(degrees, metric="great_circle").cost == KYIV_TO_LVIV_AND_BACK
    assert solve(SQUARE, required=[(0, 2)], metric="MAN_2D").cost == 20
    assert solve(DataFrame(SQUARE, [*"abcd"]), shape="path", start="a").route == [*"abcd"]
    assert solve(DataFrame(SQUARE, columns=["x", "y"]), metric="max_2d").cost == 14
    assert solve(numpy.c_[SQUARE, [0, 0, 0, 0]], metric="euclidean").cost == 14


def test_visit_takes_words():
    edges = [("n", "o", 1), ("o", "e", 2), ("e", "Mill", 4)]
    walk = {"shape": "walk", "required": [("n", "o")]}

    assert [solve(edges, visit=v, **walk).cost for v in ("none", "all", "Mill")] == [2, 14, 14]
    assert solve(ringroute.from_edges(edges, visit="none", **walk)).cost == 2
    assert solve(edges, visit="oe", **walk).cost == 6


@pytest.mark.parametrize(
    ("data", "keywords", "message"),
    [
        (numpy.ones((5, 3)), {}, "could be edges or points"),
        ([(0, 1, 5), (1, 2, 5), (2, 0, 5)], {}, "could be edges or points"),
        (numpy.ones((5, 4)), {}, "5 rows of 4"),
        (numpy.ones(5), {}, "rows and columns"),
        (numpy.ones((2, 2, 2)), {}, r"shape is \(2, 2, 2\)"),
        ([], {}, "rows and columns"),
        (5, {}, "data is a int"),
        (DataFrame(), {}, "empty"),
        (
            DataFrame(numpy.c_[SQUARE, SQUARE] * (1 - numpy.eye(4)), columns=[*"xyzw"]),
            {},
            "diagonal",
        ),
        (DataFrame({"u": [[1], [2]], "v": [2, 3], "w": [1, 1]}), {}, "hashable"),
        (RING, {"start": ([0],)}, "no vertex is named"),
        ([("A", 0, 0), ("B", 0, 3), ("C", 4, 3), ("D", 4, 0)], {}, "could be edges or points"),
        (csv("0,10,20,30|10,0,4,5|20,4,0,6|30,5,6,0"), {}, "header=None"),
        (csv("0,10,20,30|10,0,4,5|20,4,0,6|30,5,6,0", index_col=0), {}, "header=None"),
        (csv(",101,102,103|101,0,1,2|102,1,0,3|103,2,3,0", header=None), {}, "look like labels"),
        (DataFrame(RING, [*"cab"]).sort_index(), {}, "could be edges or points"),
        (DataFrame(1 - numpy.eye(4), [*"dbca"]).sort_index(), {}, "diagonal of zeros"),
        (DataFrame([[2, 9, 1], [None, 6, 4], [None, None, 8]], columns=[1, 2, 3]), {}, "diagonal"),
        ({"lat": [50.4, 49.8, 46.4], "lon": [30.5, 24.0, 30.7]}, {}, "make a frame"),
        (dict(zip("abc", RING, strict=True)), {}, "make a frame"),
        ([("1", "2"), ("2", "3"), ("3", "1")], {}, "not text"),
        ([[0, 1, 2], [1, 0], [2]], {}, "row 1 has 2 weights"),
        ([{0, 1}, {2, 3}, {4, 5}], {}, "must be a sequence"),
        (DataFrame({"u": [[1]], "v": [2]}), {}, "hashable"),
        (SQUARE, {"shape": "walk", "visit": pandas.Series([False, True])}, "not a mask"),
        (RING, {"directed": "no"}, "True or False"),
        (RING, {"shape": ["walk"]}, "must be 'cycle'"),
        (RING, {"options": {"seed": 1}}, "ringroute.Options"),
        (RING, {"server": 5}, "HOST:PORT"),
        (RING, {"initial_tour": 5}, "must be a sequence"),
        (RING, {"positions": {0: KYIV}}, "no point for 1"),
        (DataFrame({"u": [1], "v": [2], "w": [1]}), {"weight": None}, "for graphs"),
        (TOWN, {"stops": SQUARE}, "stops need the titles lat and lon"),
        (TOWN, {"turns": "/dev/stdin"}, "is a stream"),
        (DataFrame({"p": [1, 2, 3], "q": [2, 3, 1], "r": [5, 5, 5]}), {}, "fit neither edges"),
        (DataFrame(RING, [*"abd"], [*"abc"]), {}, "no column has the label 'd'"),
        (DataFrame({"u": [1, 2], "v": [2, 1], "w": [1, None]}, [5, 8]), {}, 'row 8: column "w"'),
        (DataFrame({"u": [1, None], "v": [2, 1], "w": [1, 1]}), {}, 'row 1: column "u" is empty'),
        (DataFrame({"u": [1], "v": [2], "fare": [1]}), {}, r'column=\{"weight": "TITLE"\}'),
        (DataFrame([KYIV, LVIV]), {"metric": "euc_2d"}, "leave out metric"),
        (RING, {"cover": "all"}, "cover= means nothing for a matrix"),
        (RING, {"required": (0, 1)}, r"a list of \(from, to\)"),
        (RING, {"required": "all"}, "needs a list of edges"),
        (RING, {"time_limit": 0}, "must be above 0"),
        (RING, {"threads": 1.5}, "threads cannot be 1.5"),
        (SQUARE, {"metric": "taxi"}, "one of euclidean, great_circle"),
        ([KYIV, (1, 2)], {}, "mix with no other"),
        (ringroute.from_matrix(RING), {"start": 0}, "has its rules"),
        ("nowhere.csv", {}, "nowhere.csv: .*no such file"),
        (TOWN, {}, 'cover="CLASS"'),
        (TOWN, {"cover": "all", "start": (50, 30)}, "Place"),
        (TOWN, {"cover": "all", "profile": "boat"}, "'profile'.*boat"),
    ],
)
def test_refuses_what_it_would_have_to_guess(data, keywords, message):
    with pytest.raises(BadInputError, match=message):
        solve(data, **keywords)


@pytest.mark.parametrize(
    ("data", "keywords", "cost", "warning"),
    [
        (
            csv("from,to,weight|depot,1,5|1,2,5|02,3,5|depot,2,1|depot,3,5|3,1,5"),
            {"shape": "walk", "start": 3},
            16,
            "read as one vertex",
        ),
        (csv("u,v,w|Mill,b,1|b,c,1|c,mill,1"), {}, None, "read as two vertices"),
        (csv("from, to, weight|A, B, 1|,,|B, C, 2|C, A, 3"), {}, 6, "'B' and ' B'"),
        (
            [(*"AB", 1), (*"BA", 9), (*"BC", 9), (*"CB", 1), (*"CA", 1), (*"AC", 9)],
            {},
            11,
            "every ordered pair",
        ),
        (csv("u,v,w,oneway|a,b,1,yes|b,c,1,no|a,c,1,no"), {"directed": False}, 3, "does not lift"),
        (csv("x,y,address line 3|0,0,a|3,4,b"), {}, 10, '"address line 3"'),
        ([[0, 1, 2], [None, 0, 3], [None, None, 0]], {}, None, "no_edge=math.inf"),
        ([[0, 1, 2], [None, 0, 3], [None, None, 0]], {"no_edge": math.inf}, 6, "both ways"),
        (numpy.ones((4, 4)) + numpy.diag([0, 1, 2, 3]), {}, 4, "diagonal is ignored"),
        ([(0, 1), (1, 2), (2, 0)], {}, pytest.approx(2**0.5 + 2 * 5**0.5), "if they are edges"),
    ],
)
def test_says_what_it_has_assumed(data, keywords, cost, warning):
    with pytest.warns(RingrouteWarning, match=warning):
        assert solve(data, **keywords).cost == cost


def test_signs_for_a_missing_edge():
    assert solve(DataFrame(RING, [*"abc"], [*"abc"]), no_edge="1").cost == 60
    assert (
        solve(
            numpy.float32([[0, 1, 99_999_999], [1, 0, 1], [99_999_999, 1, 0]]), no_edge=99_999_999
        ).cost
        is None
    )
    assert solve(numpy.float32([[0, 0.1, 30], *RING[1:]]), no_edge=0.1).cost == 60
    assert (
        solve(csv(",a, b,c|a,-,none,30|b,10,-,-|c,3,20,-", index_col=0), no_edge="none").cost == 60
    )
    assert solve([(*"ab", 1), (*"bc", 1), (*"ca", -1)], no_edge=-1, shape="path").cost == 2


def test_records_go_by_their_fields():
    frame = DataFrame([KYIV, LVIV])
    for data in frame.itertuples(index=False), frame.itertuples(), frame.to_records():
        assert solve(data).cost == KYIV_TO_LVIV_AND_BACK
    assert solve(frame.to_dict("records")).cost == KYIV_TO_LVIV_AND_BACK
    assert solve(dict(enumerate(frame.itertuples(index=False)))).cost == KYIV_TO_LVIV_AND_BACK
    assert (
        solve(geopandas.GeoSeries.from_xy(frame.lon, frame.lat, crs=4326)).cost
        == KYIV_TO_LVIV_AND_BACK
    )


def test_a_first_column_of_numbers_labels_points():
    frame = csv("customer,x,y|1,0,0|2,0,3|3,4,3")

    assert solve(frame, shape="path", start=1).route == [1, 2, 3]


def test_the_builders_take_frames_without_titles():
    assert solve(ringroute.from_edges(DataFrame([(0, 1, 5), (1, 2, 5), (2, 0, 5)]))).cost == 15
    assert solve(ringroute.from_points(DataFrame(numpy.c_[SQUARE, [1] * 4]))).cost == 14


def test_positions_make_a_track_of_any_data(tmp_path):
    solve([("K", "L", 5)], positions={"L": LVIV, "K": KYIV}, start="L").save(tmp_path / "a.gpx")

    assert float(ElementTree.parse(tmp_path / "a.gpx").find(".//{*}trkpt").get("lat")) == LVIV.lat


def test_the_builders_refuse_what_is_not_theirs():
    for build, data, message in [
        (ringroute.from_matrix, ["101", "102", "103"], "row 0 is '101'"),
        (ringroute.from_matrix, [{1: 0, 2: 5}, {1: 5, 2: 0}], "row 0 is {"),
        (ringroute.from_matrix, [[0, "far"], [1, 0]], "row 0 is 'far'"),
        (ringroute.from_matrix, DataFrame(SQUARE), "4 rows and 2 columns"),
        (ringroute.from_points, ["12", "34"], "point 0 is '12'"),
        (ringroute.from_points, DataFrame({"u": [1], "v": [2]}), "holds edges"),
        (ringroute.from_edges, DataFrame([KYIV]), "holds points"),
        (ringroute.from_edges, [(1, 2)], "entry 0"),
        (ringroute.from_streets, DataFrame({"u": [1], "v": [2]}), "list of Street"),
    ]:
        with pytest.raises(BadInputError, match=message):
            build(data)


def test_a_multigraphs_legs_have_keys():
    graph = networkx.MultiGraph()
    graph.add_edge("a", "b", "road", weight=1)
    graph.add_edge("a", "b", "trail", weight=5, required=True)

    assert {leg.key for leg in solve(graph, shape="walk").legs} == {"road", "trail"}
    graph.add_edge("a", "b", "ferry", weight=7, required="False")
    assert solve(graph, shape="walk", required=[("b", "a", "ferry")]).cost == 12


def test_osmnx_pairs_a_loop_whose_shapes_do_not_mirror():
    graph = networkx.MultiDiGraph(crs="epsg:4326")
    graph.add_node(1, x=0, y=0)
    for ways, bends in ("[7, 8]", [(0, 1), (1, 1), (1, 0)]), ("[8, 7]", [(0, 1), (1, 0), (1, 1)]):
        line = shapely.LineString([(0, 0), *bends, (0, 0)])
        graph.add_edge(1, 1, osmid=ways, oneway="False", length=456, geometry=line)

    assert solve(graph, required="all").cost == 456


@pytest.fixture(scope="module")
def streets():
    return osmnx.truncate.largest_component(osmnx.graph_from_xml(TOWN), strongly=True)


def test_an_osmnx_graph_has_each_street_served_once(streets, tmp_path):
    answer = solve(streets, required="all")
    served = sum(leg.weight for leg in answer.legs if leg.serves)
    once = osmnx.convert.to_undirected(streets)

    assert answer.status == Status.OPTIMAL
    assert served == pytest.approx(once.size("length"))
    for leg in answer.legs:
        assert streets.edges[leg.source, leg.target, leg.key]["length"] == pytest.approx(leg.weight)
    each_way = solve(streets, required="all", directed=True)
    assert sum(leg.weight for leg in each_way.legs if leg.serves) == pytest.approx(
        streets.size("length")
    )
    on_foot = solve(streets, required="all", directed=False).cost
    assert on_foot == pytest.approx(solve(once, required="all").cost)
    assert on_foot <= answer.cost

    answer.save(tmp_path / "route.gpx")
    points = ElementTree.parse(tmp_path / "route.gpx").findall(".//{*}trkpt")
    track = [(float(point.get("lat")), float(point.get("lon"))) for point in points]
    metres = sum(osmnx.distance.great_circle(*a, *b) for a, b in itertools.pairwise(track))
    assert metres == pytest.approx(answer.cost, rel=1e-4)


def test_osmnx_frames_and_projections(streets, tmp_path):
    cost = solve(streets, required="all").cost
    nodes, edges = osmnx.graph_to_gdfs(streets)
    with pytest.warns(RingrouteWarning, match="ignored columns"):
        assert solve(edges, required="all", shape="walk").cost == pytest.approx(cost)
    with pytest.warns(RingrouteWarning, match="ignored columns"):
        assert set(solve(nodes).route) == set(streets)
    with pytest.raises(BadInputError, match="GPX needs latitudes"):
        solve(osmnx.project_graph(streets)).save(tmp_path / "route.gpx")


def test_files_take_rules_and_follow_the_working_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("вулиці.csv").write_text('from;to;km\nA;B;1,5\nB;"C, D";2\n"C, D";A;9\n', "utf-8")
    walk = {"shape": "walk", "start": "A"}

    assert solve("вулиці.csv", required=[("A", "B")], visit="none", **walk).route == ["A", "B"]
    assert solve("вулиці.csv", visit=["C, D"], **walk).cost == 7
    assert solve(Path("вулиці.csv"), required="all", **walk).cost == 12.5
    solve("вулиці.csv").save("маршрут.json")
    assert json.loads(Path("маршрут.json").read_text("utf-8"))["cost"] == 12.5
    assert solve(EXAMPLES / "paper-search.csv", start=1).route[0] == "1"
    reader, writer = os.pipe()
    os.write(writer, b"x,y\n0,0\n3,4\n")
    os.close(writer)
    assert solve(f"/dev/fd/{reader}", initial_tour=[2, 1]).cost == 10
    os.close(reader)
    Path("bare.json").write_text('{"matrix": {"size": 3, "weights": [1, 2, 3]}}')
    assert solve("bare.json", start=2).route[0] == 2


def test_an_extract_takes_stops_from_a_file_or_a_frame():
    stops = EXAMPLES / "town-stops.csv"
    frame = pandas.read_csv(stops)
    with warnings.catch_warnings(action="ignore"):
        answer = solve(TOWN, stops=stops, profile="bike")
        assert answer.status == Status.OPTIMAL
        assert solve(TOWN, stops=frame, profile="bike").cost == answer.cost
        place = Place(lat=frame.lat[1], lon=frame.lon[1])
        starts = [solve(TOWN, stops=stops, start=at) for at in (place, f"{place.lat},{place.lon}")]
        assert starts[0].route[0] == starts[1].route[0] != solve(TOWN, stops=stops).route[0]
        both = solve(TOWN, cover=["residential", "tertiary"])
        assert both.cost > solve(TOWN, cover="residential").cost

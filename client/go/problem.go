package ringroute

import (
	"strconv"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	pb "ringroute.org/client/ringroutev1"
)

// An Edge joins two labelled vertices.
type Edge struct {
	From, To string
	Weight   float64
}

// A Point has a label and coordinates. With METRIC_GREAT_CIRCLE, X is the longitude and Y the
// latitude, which a Place has by name.
type Point struct {
	Label   string
	X, Y, Z float64
}

// A Place is a labelled point on the Earth, in degrees.
type Place struct {
	Label    string
	Lat, Lon float64
}

// A Rule says what a route must be like. It is given the problem and a way to look up labels.
type Rule func(problem *pb.Problem, vertex func(label string) int32)

// Require makes the route use the edge between two vertices.
func Require(from, to string) Rule {
	return func(problem *pb.Problem, vertex func(string) int32) {
		if problem.Required == nil {
			problem.Required = &pb.VertexPairs{}
		}
		problem.Required.Sources = append(problem.Required.Sources, vertex(from))
		problem.Required.Targets = append(problem.Required.Targets, vertex(to))
	}
}

// Directed makes each edge lead one way only.
func Directed() Rule {
	return func(problem *pb.Problem, _ func(string) int32) { problem.Directed = true }
}

// Shape asks for a path or a walk in place of a cycle.
func Shape(shape pb.Shape) Rule {
	return func(problem *pb.Problem, _ func(string) int32) { problem.Shape = shape }
}

// Start sets the route's first vertex.
func Start(label string) Rule {
	return func(problem *pb.Problem, vertex func(string) int32) {
		start := vertex(label)
		problem.Start = &start
	}
}

// End sets the last vertex of a path or an open walk.
func End(label string) Rule {
	return func(problem *pb.Problem, vertex func(string) int32) {
		end := vertex(label)
		problem.End = &end
	}
}

// Visit lets a walk leave out all vertices but these and the ends of required edges.
// Without labels it need visit no others, and without this rule it visits all.
func Visit(labels ...string) Rule {
	return func(problem *pb.Problem, vertex func(string) int32) {
		problem.Visit = &pb.VertexSet{}
		for _, label := range labels {
			problem.Visit.Vertices = append(problem.Visit.Vertices, vertex(label))
		}
	}
}

// FromEdges builds a problem on a graph that has only these edges.
func FromEdges(edges []Edge, rules ...Rule) (*pb.Problem, error) {
	list, labels := edgeList(edges)
	return apply(&pb.Problem{Graph: &pb.Problem_Edges{Edges: list}, Labels: labels}, rules)
}

func edgeList(edges []Edge) (list *pb.EdgeList, labels []string) {
	list = &pb.EdgeList{}
	index := map[string]int32{}
	vertex := func(label string) int32 {
		if _, known := index[label]; !known {
			index[label] = int32(len(labels))
			labels = append(labels, label)
		}
		return index[label]
	}
	for _, edge := range edges {
		list.Sources = append(list.Sources, vertex(edge.From))
		list.Targets = append(list.Targets, vertex(edge.To))
		list.Weights = append(list.Weights, edge.Weight)
	}
	return list, labels
}

// FromMatrix builds a problem on a square matrix, in which math.Inf(1) means no edge.
// With nil labels, the vertices are named "0", "1" and so on.
func FromMatrix(rows [][]float64, labels []string, rules ...Rule) (*pb.Problem, error) {
	matrix := &pb.Matrix{Size: int32(len(rows))}
	problem := &pb.Problem{Graph: &pb.Problem_Matrix{Matrix: matrix}, Labels: labels}
	for i, row := range rows {
		if len(row) != len(rows) {
			return nil, status.Errorf(codes.InvalidArgument,
				"row %d has %d weights, but there are %d rows", i, len(row), len(rows))
		}
		matrix.Weights = append(matrix.Weights, row...)
		if labels == nil {
			problem.Labels = append(problem.Labels, strconv.Itoa(i))
		}
	}
	return apply(problem, rules)
}

// FromPoints builds a problem whose weights are the distances between points.
// A point without a label is named by its index.
func FromPoints(points []Point, metric pb.Metric, rules ...Rule) (*pb.Problem, error) {
	places := &pb.Points{Metric: metric}
	problem := &pb.Problem{Graph: &pb.Problem_Points{Points: places}}
	flat := true
	for i, point := range points {
		if point.Label == "" {
			point.Label = strconv.Itoa(i)
		}
		problem.Labels = append(problem.Labels, point.Label)
		places.X = append(places.X, point.X)
		places.Y = append(places.Y, point.Y)
		places.Z = append(places.Z, point.Z)
		flat = flat && point.Z == 0
	}
	if flat {
		places.Z = nil
	}
	return apply(problem, rules)
}

// FromPlaces builds a problem whose weights are the metres along great circles between places.
// A place without a label is named by its index.
func FromPlaces(places []Place, rules ...Rule) (*pb.Problem, error) {
	points := make([]Point, len(places))
	for i, place := range places {
		points[i] = Point{Label: place.Label, X: place.Lon, Y: place.Lat}
	}
	return FromPoints(points, pb.Metric_METRIC_GREAT_CIRCLE, rules...)
}

func apply(problem *pb.Problem, rules []Rule) (*pb.Problem, error) {
	index := make(map[string]int32, len(problem.Labels))
	for vertex, label := range problem.Labels {
		index[label] = int32(vertex)
	}
	var err error
	for _, rule := range rules {
		rule(problem, func(label string) int32 {
			vertex, known := index[label]
			if !known {
				err = status.Errorf(codes.InvalidArgument, "no vertex is named %q", label)
			}
			return vertex
		})
		if err != nil {
			return nil, err
		}
	}
	return problem, nil
}

// These tests run against the real servers that client/check starts.
package ringroute_test

import (
	"bytes"
	"context"
	"crypto/sha256"
	"crypto/tls"
	"crypto/x509"
	"fmt"
	"math"
	"math/rand"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/proto"

	ringroute "ringroute.org/client"
	pb "ringroute.org/client/ringroutev1"
)

var bounded = &pb.Options{Threads: 1, TimeLimitSeconds: 120}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func dial(t *testing.T, variable string, config ringroute.Config) *ringroute.Client {
	t.Helper()
	if os.Getenv(variable) == "" {
		t.Fatalf("%s is not set; run client/check", variable)
	}
	client := must(ringroute.Dial(os.Getenv(variable), config))
	t.Cleanup(func() { client.Close() })
	return client
}

func paper() *pb.Problem {
	var edges []ringroute.Edge
	for _, e := range [][3]byte{
		{1, 2, 10}, {1, 4, 5}, {1, 5, 7}, {1, 6, 18}, {2, 3, 23}, {2, 4, 15},
		{2, 6, 8}, {3, 4, 25}, {3, 5, 24}, {4, 6, 23}, {5, 6, 11},
	} {
		edges = append(edges, ringroute.Edge{From: string('0' + e[0]), To: string('0' + e[1]), Weight: float64(e[2])})
	}
	return must(ringroute.FromEdges(edges, ringroute.Start("2"),
		ringroute.Require("1", "5"), ringroute.Require("2", "6"), ringroute.Require("3", "4")))
}

func endless() *pb.Problem {
	random := rand.New(rand.NewSource(1))
	points := make([]ringroute.Point, 5000)
	for i := range points {
		points[i] = ringroute.Point{X: 1e6 * random.Float64(), Y: 1e6 * random.Float64()}
	}
	return must(ringroute.FromPoints(points, pb.Metric_METRIC_EUC_2D))
}

func TestSolvesThePapersExample(t *testing.T) {
	result := must(dial(t, "RINGROUTE_SERVER", ringroute.Config{}).Solve(t.Context(), paper(), nil))

	route := strings.Join(ringroute.Route(paper(), result.Tour), "")
	if result.Status != pb.Status_STATUS_OPTIMAL || result.Tour.Cost != 79 || (route != "265143" && route != "234156") {
		t.Errorf("got %v along %s", result, route)
	}
}

func TestTakesAMatrixAndShapes(t *testing.T) {
	client := dial(t, "RINGROUTE_SERVER", ringroute.Config{})
	rows := [][]float64{{0, 1, math.Inf(1)}, {9, 0, 2}, {4, 9, 0}}
	path := must(ringroute.FromMatrix(rows, nil, ringroute.Shape(pb.Shape_SHAPE_PATH), ringroute.End("0")))
	walk := must(ringroute.FromMatrix(rows, []string{"a", "b", "c"}, ringroute.Directed(),
		ringroute.Shape(pb.Shape_SHAPE_WALK), ringroute.Require("b", "a"), ringroute.Visit()))

	if route := ringroute.Route(path, must(client.Solve(t.Context(), path, nil)).Tour); !slices.Equal(route, []string{"1", "2", "0"}) {
		t.Errorf("the path is %v", route)
	}
	if cost := must(client.Solve(t.Context(), walk, nil)).Tour.Cost; cost != 10 {
		t.Errorf("the walk costs %v", cost)
	}
}

func TestSendsTheTriangleOfASymmetricMatrix(t *testing.T) {
	// The square would be above the server's 64 MiB.
	const size = 2900
	rows := make([][]float64, size)
	for i := range rows {
		rows[i] = slices.Repeat([]float64{math.Inf(1)}, size)
	}
	for i := range rows {
		next := (i + 1) % size
		rows[i][next], rows[next][i] = float64(i+1), float64(i+1)
	}
	ring := must(ringroute.FromMatrix(rows, nil, ringroute.Start("7")))
	tour := must(dial(t, "RINGROUTE_SERVER", ringroute.Config{}).Solve(t.Context(), ring, nil)).Tour

	if tour.Cost != size*(size+1)/2 || tour.Vertices[0] != 7 || len(ring.GetMatrix().Weights) != size*size {
		t.Errorf("got %v from %d, and kept %d weights", tour.Cost, tour.Vertices[0], len(ring.GetMatrix().Weights))
	}
}

func TestSendsOtherMatricesWhole(t *testing.T) {
	client := dial(t, "RINGROUTE_SERVER", ringroute.Config{})
	matrix := func(there, back float64, rules ...ringroute.Rule) *pb.Problem {
		return must(ringroute.FromMatrix([][]float64{{0, 1, 20}, {1, 0, there}, {20, back, 0}}, nil, rules...))
	}
	if cost := must(client.Solve(t.Context(), matrix(5, 2), nil)).Tour.Cost; cost != 23 {
		t.Errorf("the asymmetric matrix costs %v", cost)
	}
	// A refusal gives the weight's place in what was sent.
	bad := math.Inf(-1)
	for words, problem := range map[string]*pb.Problem{
		"[2]: -Infinity": matrix(bad, bad), "[5]: -Infinity": matrix(bad, bad, ringroute.Directed()),
		"[5]: NaN": matrix(math.NaN(), math.NaN()), "[7]: NaN": matrix(5, math.NaN()),
	} {
		_, ofJob := client.Submit(t.Context(), problem, nil, "")
		_, ofProof := ringroute.Result(client.Prove(t.Context(), problem, nil, &bytes.Buffer{}))
		if !strings.Contains(fmt.Sprint(ofJob), words) || !strings.Contains(fmt.Sprint(ofProof), words) {
			t.Errorf("wanted refusals that name %s, got %v and %v", words, ofJob, ofProof)
		}
	}
}

func TestTakesPlaces(t *testing.T) {
	// Over the pole, they are a sixth of a great circle apart.
	places := []ringroute.Place{{Lat: 60, Lon: 0}, {Lat: 60, Lon: 180}}
	path := must(ringroute.FromPlaces(places, ringroute.Shape(pb.Shape_SHAPE_PATH)))
	cost := must(dial(t, "RINGROUTE_SERVER", ringroute.Config{}).Solve(t.Context(), path, nil)).Tour.Cost

	if math.Abs(cost-6371008.8*math.Pi/3) > 1 {
		t.Errorf("the path costs %v", cost)
	}
}

func town(turns ringroute.Turns) (*pb.Problem, error) {
	return ringroute.FromStreets([]ringroute.Street{
		{From: "Depot", To: "Mill", Weight: 400, OneWay: true, Required: true},
		{From: "Mill", To: "Hill", Weight: 300, ReverseWeight: proto.Float64(120), Both: true},
		{From: "Hill", To: "Depot", Weight: 250},
	}, turns, ringroute.Shape(pb.Shape_SHAPE_WALK), ringroute.Start("Depot"), ringroute.Visit())
}

func TestTakesStreetsAndTellsTheirLegs(t *testing.T) {
	client := dial(t, "RINGROUTE_SERVER", ringroute.Config{})
	problem := must(town(ringroute.Turns{
		Listed: []ringroute.Turn{{From: "Mill", Via: "Hill", To: "Depot", Weight: 20}}, UTurnWeight: 50,
	}))
	want := []ringroute.Leg{
		{From: "Depot", To: "Mill", Weight: 400, Edge: 0, Serves: true},
		{From: "Mill", To: "Hill", Weight: 300, Edge: 1, Serves: true},
		{From: "Hill", To: "Mill", Weight: 120, TurnWeight: 50, Edge: 1, Reversed: true, Serves: true},
		{From: "Mill", To: "Hill", Weight: 300, TurnWeight: 50, Edge: 1},
		{From: "Hill", To: "Depot", Weight: 250, TurnWeight: 20, Edge: 2},
	}

	if legs := ringroute.Legs(problem, must(client.Solve(t.Context(), problem, nil)).Tour); !slices.Equal(legs, want) {
		t.Errorf("the legs are %v", legs)
	}
	strict := must(town(ringroute.Turns{UTurnsAtDeadEndsOnly: true}))
	if result := must(client.Solve(t.Context(), strict, nil)); result.GetTour().GetCost() != 1870 {
		t.Errorf("with U-turns at dead ends only, got %v", result)
	}
}

func TestStreamsUntilCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var tour *pb.Tour
	var last error
	for event, err := range dial(t, "RINGROUTE_SERVER", ringroute.Config{}).Stream(ctx, endless(), bounded) {
		last = err
		if event.GetIncumbent() != nil {
			tour = event.GetIncumbent()
		} else if event.GetProgress() != nil && tour != nil {
			cancel()
		}
	}
	if len(tour.GetVertices()) != 5000 || status.Code(last) != codes.Canceled {
		t.Errorf("got %d vertices, then %v", len(tour.GetVertices()), last)
	}
}

func TestReattachesToAJob(t *testing.T) {
	conns := make(chan net.Conn, 100)
	watcher := dial(t, "RINGROUTE_SERVER", ringroute.Config{DialOptions: []grpc.DialOption{
		grpc.WithContextDialer(func(ctx context.Context, address string) (net.Conn, error) {
			conn, err := new(net.Dialer).DialContext(ctx, "tcp", address)
			if err == nil {
				conns <- conn
			}
			return conn, err
		}),
	}})
	client := dial(t, "RINGROUTE_SERVER", ringroute.Config{})
	id := must(client.Submit(t.Context(), endless(), bounded, ""))

	var stopped, result *pb.Result
	var sequence, starts, reductions int64
	for event, err := range watcher.Watch(t.Context(), id) {
		if sequence++; must(event, err).Sequence != sequence {
			t.Fatalf("event %d has the number %d", sequence, event.Sequence)
		}
		if event.GetStarted() != nil {
			starts++
		} else if event.GetReduced() != nil {
			reductions++
		} else if event.GetProgress().GetCost() > 0 && reductions > 0 && stopped == nil {
			(<-conns).Close()
			stopped = must(client.Stop(t.Context(), id)).Result
		}
		result = event.GetResult()
	}
	if result.GetStatus() != pb.Status_STATUS_FEASIBLE || !proto.Equal(result, stopped) || len(conns) == 0 {
		t.Errorf("got %v after %d new connections", result.GetStatus(), len(conns))
	}
	if starts != 1 || reductions != 1 {
		t.Errorf("got %d starts and %d reductions", starts, reductions)
	}
}

func TestReattachesAfterAResetStream(t *testing.T) {
	answers := make(chan codes.Code, 2)
	answers <- codes.Internal
	answers <- codes.NotFound
	server := grpc.NewServer(grpc.UnknownServiceHandler(func(any, grpc.ServerStream) error {
		return status.Error(<-answers, "as a proxy would")
	}))
	listener := must(net.Listen("tcp", "127.0.0.1:0"))
	go server.Serve(listener)
	defer server.Stop()
	client := must(ringroute.Dial(listener.Addr().String(), ringroute.Config{}))
	defer client.Close()

	if _, err := ringroute.Result(client.Watch(t.Context(), "job")); status.Code(err) != codes.NotFound {
		t.Errorf("got %v", err)
	}
}

func TestGetsTheProofsOfASolveAndAJob(t *testing.T) {
	client := dial(t, "RINGROUTE_SERVER", ringroute.Config{})
	var ofSolve, ofJob bytes.Buffer
	solved := must(ringroute.Result(client.Prove(t.Context(), paper(), nil, &ofSolve)))
	id := must(client.Submit(t.Context(), paper(), &pb.Options{Proof: true}, ""))
	watched := must(ringroute.Result(client.Watch(t.Context(), id)))
	must(0, client.Proof(t.Context(), id, &ofJob))

	for result, proof := range map[*pb.Result][]byte{solved: ofSolve.Bytes(), watched: ofJob.Bytes()} {
		if result.Proof.GetSha256() != fmt.Sprintf("%x", sha256.Sum256(proof)) {
			t.Errorf("got %d bytes for %v", len(proof), result.Proof)
		}
	}
	var closed *os.File
	kept := must(ringroute.Result(client.Prove(t.Context(), paper(), nil, closed)))
	if kept.Tour.GetCost() != 79 || !strings.Contains(kept.Proof.GetMissing(), "cannot be written") {
		t.Errorf("without a file to write to, got %v", kept)
	}
}

// chunks is a buffer that counts its writes.
type chunks struct {
	bytes.Buffer
	count int
}

func (c *chunks) Write(chunk []byte) (int, error) {
	c.count++
	return c.Buffer.Write(chunk)
}

func TestGetsProofsOfSeveralChunks(t *testing.T) {
	client := dial(t, "RINGROUTE_SERVER", ringroute.Config{})
	random := rand.New(rand.NewSource(1))
	edges := make([]ringroute.Edge, 150_000)
	for i := range edges {
		edges[i] = ringroute.Edge{From: strconv.Itoa(i), To: strconv.Itoa((i + 1) % len(edges)), Weight: float64(random.Intn(1e6))}
	}
	ring := must(ringroute.FromEdges(edges))
	var ofSolve, ofJob chunks
	solved := must(ringroute.Result(client.Prove(t.Context(), ring, nil, &ofSolve)))
	id := must(client.Submit(t.Context(), ring, &pb.Options{Proof: true}, ""))
	watched := must(ringroute.Result(client.Watch(t.Context(), id)))
	must(0, client.Proof(t.Context(), id, &ofJob))

	for result, proof := range map[*pb.Result]*chunks{solved: &ofSolve, watched: &ofJob} {
		if proof.count < 2 || result.Proof.GetSha256() != fmt.Sprintf("%x", sha256.Sum256(proof.Bytes())) {
			t.Errorf("got %d bytes in %d chunks for %v", proof.Len(), proof.count, result.Proof)
		}
	}
}

func TestSaysHowToStartAServerOnlyIfNoneAnswers(t *testing.T) {
	server := grpc.NewServer(grpc.UnknownServiceHandler(func(any, grpc.ServerStream) error {
		return status.Error(codes.Unavailable, "busy")
	}))
	busy, gone := must(net.Listen("tcp", "127.0.0.1:0")), must(net.Listen("tcp", "127.0.0.1:0"))
	go server.Serve(busy)
	defer server.Stop()
	gone.Close()

	for _, listener := range []net.Listener{busy, gone} {
		client := must(ringroute.Dial(listener.Addr().String(), ringroute.Config{}))
		defer client.Close()
		_, ofSolve := client.Solve(t.Context(), paper(), nil)
		_, ofJob := client.Submit(t.Context(), paper(), nil, "")
		for _, err := range []error{ofSolve, ofJob} {
			if status.Code(err) != codes.Unavailable || strings.Contains(err.Error(), "ringroute serve") != (listener == gone) {
				t.Errorf("with a server: %v, got %v", listener == busy, err)
			}
		}
	}
}

func TestAsksForReplicas(t *testing.T) {
	client := dial(t, "RINGROUTE_SERVER", ringroute.Config{})
	id := must(client.SubmitShared(t.Context(), paper(), nil, "", ringroute.AllReplicas))

	if job := must(client.Stop(t.Context(), id)); job.Replicas != -1 {
		t.Errorf("the job has %d replicas", job.Replicas)
	}
}

func TestReportsBadInput(t *testing.T) {
	edges := []ringroute.Edge{{From: "A", To: "B", Weight: math.NaN()}}
	_, refused := dial(t, "RINGROUTE_SERVER", ringroute.Config{}).Solve(t.Context(), must(ringroute.FromEdges(edges)), nil)
	_, unknown := ringroute.FromEdges(edges, ringroute.Require("A", "Q"))
	_, ragged := ringroute.FromMatrix([][]float64{{0, 1}, {1}}, nil)
	_, astray := town(ringroute.Turns{Listed: []ringroute.Turn{{From: "Mill", Via: "Pond", To: "Hill"}}})
	_, twoRules := town(ringroute.Turns{UTurnWeight: 1, UTurnsAtDeadEndsOnly: true})
	_, twoWays := ringroute.FromStreets([]ringroute.Street{{OneWay: true, ReverseWeight: proto.Float64(1)}}, ringroute.Turns{})

	for words, err := range map[string]error{
		"NaN": refused, `"Q"`: unknown, "row 1": ragged, `"Pond"`: astray, "not both": twoRules, "street 0": twoWays,
	} {
		if status.Code(err) != codes.InvalidArgument || !strings.Contains(err.Error(), words) {
			t.Errorf("wanted a refusal that names %s, got %v", words, err)
		}
	}
}

func TestUsesTLSAndAToken(t *testing.T) {
	folder := os.Getenv("RINGROUTE_TLS_DIR")
	own := must(tls.LoadX509KeyPair(filepath.Join(folder, "cert.pem"), filepath.Join(folder, "key.pem")))
	secure := &tls.Config{RootCAs: x509.NewCertPool(), Certificates: []tls.Certificate{own}}
	secure.RootCAs.AddCert(own.Leaf)

	for token, want := range map[string]codes.Code{os.Getenv("RINGROUTE_TEST_TOKEN"): codes.OK, "wrong": codes.Unauthenticated} {
		client := dial(t, "RINGROUTE_TLS_SERVER", ringroute.Config{TLS: secure, Token: token})
		if _, err := client.Solve(t.Context(), paper(), nil); status.Code(err) != want {
			t.Errorf("wanted %v, got %v", want, err)
		}
	}
}

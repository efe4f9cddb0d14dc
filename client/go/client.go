// Package ringroute is a client for Ringroute, which finds the cheapest route through a graph that
// uses all required edges.
//
// Errors are gRPC statuses, and bad input is codes.InvalidArgument. Infeasibility and limits are
// results, not errors.
package ringroute

import (
	"context"
	"crypto/tls"
	"math"
	"time"

	"google.golang.org/grpc"
	"google.golang.org/grpc/backoff"
	"google.golang.org/grpc/credentials"
	"google.golang.org/grpc/credentials/insecure"
	"google.golang.org/grpc/keepalive"

	pb "ringroute.org/client/ringroutev1"
)

// Config says how to connect. Its zero value suits a server on this machine.
type Config struct {
	// Token is the secret of a bearer token, if the server wants one.
	Token string
	// TLS turns TLS on. An empty configuration trusts the system's authorities.
	TLS *tls.Config
	// Patience is the longest outage after which Watch re-attaches. Zero means a minute.
	Patience time.Duration
	// DialOptions are applied last.
	DialOptions []grpc.DialOption
}

// A Client is a connection to a server. Goroutines may share it.
type Client struct {
	// Solver and Jobs are the generated stubs, for calls that have no method here.
	Solver pb.SolverServiceClient
	Jobs   pb.JobServiceClient

	conn     *grpc.ClientConn
	patience time.Duration
}

// Dial prepares a connection to HOST:PORT. Nothing is sent before the first call.
func Dial(address string, config Config) (*Client, error) {
	transport := insecure.NewCredentials()
	if config.TLS != nil {
		transport = credentials.NewTLS(config.TLS)
	}
	retries := backoff.DefaultConfig
	retries.MaxDelay = 5 * time.Second
	options := []grpc.DialOption{
		grpc.WithTransportCredentials(transport),
		grpc.WithConnectParams(grpc.ConnectParams{Backoff: retries, MinConnectTimeout: 20 * time.Second}),
		// Finds a server that vanished without a word.
		grpc.WithKeepaliveParams(keepalive.ClientParameters{Time: 30 * time.Second}),
		// The server limits requests, and is trusted with the size of its answers.
		grpc.WithDefaultCallOptions(grpc.MaxCallRecvMsgSize(math.MaxInt32)),
		grpc.WithChainUnaryInterceptor(adviseOnCall),
		grpc.WithChainStreamInterceptor(adviseOnStream),
	}
	if config.Token != "" {
		options = append(options, grpc.WithPerRPCCredentials(bearer(config.Token)))
	}
	conn, err := grpc.NewClient(address, append(options, config.DialOptions...)...)
	if err != nil {
		return nil, err
	}
	if config.Patience == 0 {
		config.Patience = time.Minute
	}
	return &Client{pb.NewSolverServiceClient(conn), pb.NewJobServiceClient(conn), conn, config.Patience}, nil
}

// Close disconnects, which ends solves but not jobs.
func (c *Client) Close() error {
	return c.conn.Close()
}

// Solve waits for the proof, or for a limit of the options, which may be nil.
func (c *Client) Solve(ctx context.Context, problem *pb.Problem, options *pb.Options) (*pb.Result, error) {
	return Result(c.Stream(ctx, problem, options))
}

// Stream solves while its events are ranged over. Leaving the loop or ending ctx cancels the solve.
func (c *Client) Stream(ctx context.Context, problem *pb.Problem, options *pb.Options) Events {
	return receive(ctx, func(ctx context.Context) (stream[*pb.SolveResponse], error) {
		return c.Solver.Solve(ctx, &pb.SolveRequest{Problem: Folded(problem), Options: options})
	})
}

// AllReplicas lets every idle replica work on a job.
const AllReplicas = -1

// Submit stores a job, which outlives this connection, and returns its id.
// A key that is not empty makes a repeat of the call return the same job.
func (c *Client) Submit(ctx context.Context, problem *pb.Problem, options *pb.Options, key string) (string, error) {
	return c.SubmitShared(ctx, problem, options, key, 0)
}

// SubmitShared is Submit for a job on which up to so many replicas work while they are idle.
func (c *Client) SubmitShared(ctx context.Context, problem *pb.Problem, options *pb.Options, key string, replicas int32) (string, error) {
	response, err := c.Jobs.SubmitJob(ctx, &pb.SubmitJobRequest{
		Problem: Folded(problem), Options: options, IdempotencyKey: key, Replicas: replicas,
	})
	return response.GetJob().GetId(), err
}

// Watch follows a job from its current state, and re-attaches after an outage.
// Leaving the loop does not stop the job.
func (c *Client) Watch(ctx context.Context, id string) Events {
	return reattaching(ctx, c.patience, receive(ctx, func(ctx context.Context) (stream[*pb.WatchJobResponse], error) {
		return c.Jobs.WatchJob(ctx, &pb.WatchJobRequest{Id: id})
	}))
}

// Stop ends a job with its best route so far.
func (c *Client) Stop(ctx context.Context, id string) (*pb.Job, error) {
	response, err := c.Jobs.StopJob(ctx, &pb.StopJobRequest{Id: id})
	return response.GetJob(), err
}

type bearer string

func (secret bearer) GetRequestMetadata(context.Context, ...string) (map[string]string, error) {
	return map[string]string{"authorization": "Bearer " + string(secret)}, nil
}

// RequireTransportSecurity is false because a server on loopback takes tokens without TLS.
func (bearer) RequireTransportSecurity() bool {
	return false
}

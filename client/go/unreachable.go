package ringroute

import (
	"context"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/peer"
	"google.golang.org/grpc/status"
)

// adviseOnCall adds advice to the error of a call that found no peer. What a server says is kept.
func adviseOnCall(ctx context.Context, method string, request, response any, conn *grpc.ClientConn, invoke grpc.UnaryInvoker, options ...grpc.CallOption) error {
	var server peer.Peer
	err := invoke(ctx, method, request, response, conn, append([]grpc.CallOption{grpc.Peer(&server)}, options...)...)
	if server.Addr != nil {
		return err
	}
	return unreachable(conn, err)
}

// adviseOnStream does the same for a stream, which opens before a server says anything.
func adviseOnStream(ctx context.Context, kind *grpc.StreamDesc, conn *grpc.ClientConn, method string, open grpc.Streamer, options ...grpc.CallOption) (grpc.ClientStream, error) {
	stream, err := open(ctx, kind, conn, method, options...)
	return stream, unreachable(conn, err)
}

func unreachable(conn *grpc.ClientConn, err error) error {
	if status.Code(err) != codes.Unavailable {
		return err
	}
	return status.Errorf(codes.Unavailable,
		"cannot reach a server at %s; start one with `ringroute serve`, or check the address and TLS: %s",
		conn.Target(), status.Convert(err).Message())
}

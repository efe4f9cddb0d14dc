package ringroute

import (
	"context"
	"io"

	"google.golang.org/protobuf/proto"

	pb "ringroute.org/client/ringroutev1"
)

// Prove is Stream for a solve that also writes its proof, before it yields its result.
// If the result has a reason in Proof.Missing, discard what has been written.
func (c *Client) Prove(ctx context.Context, problem *pb.Problem, options *pb.Options, proof io.Writer) Events {
	asked := &pb.Options{Proof: true}
	proto.Merge(asked, options)
	return receive(ctx, func(ctx context.Context) (stream[*pb.SolveResponse], error) {
		responses, err := c.Solver.Solve(ctx, &pb.SolveRequest{Problem: Folded(problem), Options: asked})
		return &proving{responses: responses, proof: proof}, err
	})
}

// Proof writes the proof of a finished job whose options asked for one.
func (c *Client) Proof(ctx context.Context, id string, proof io.Writer) error {
	for offset := int64(0); ; {
		part, err := c.Jobs.GetProof(ctx, &pb.GetProofRequest{Id: id, Offset: offset})
		if err != nil {
			return err
		}
		if _, err := proof.Write(part.Chunk); err != nil {
			return err
		}
		if offset += int64(len(part.Chunk)); offset >= part.Proof.GetSizeBytes() {
			return nil
		}
	}
}

// proving holds a result back until the proof that follows it has been written.
type proving struct {
	responses stream[*pb.SolveResponse]
	proof     io.Writer
	ended     bool
}

func (p *proving) Recv() (*pb.SolveResponse, error) {
	if p.ended {
		return nil, io.EOF
	}
	response, err := p.responses.Recv()
	if result := response.GetEvent().GetResult(); result != nil {
		p.ended = true
		if why := p.save(result.Proof); why != "" {
			result.Proof = &pb.ProofInfo{Missing: why}
		}
	}
	return response, err
}

// save writes the proof, or says what kept it from that.
func (p *proving) save(info *pb.ProofInfo) string {
	if info == nil {
		return "the server is too old to write proofs"
	}
	for left := info.SizeBytes; left > 0; {
		response, err := p.responses.Recv()
		if err != nil {
			return "its transfer broke off: " + err.Error()
		}
		if _, err := p.proof.Write(response.ProofChunk); err != nil {
			return "it cannot be written: " + err.Error()
		}
		left -= int64(len(response.ProofChunk))
	}
	return ""
}

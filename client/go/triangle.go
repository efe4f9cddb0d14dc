package ringroute

import (
	"google.golang.org/protobuf/reflect/protoreflect"

	pb "ringroute.org/client/ringroutev1"
)

// Folded is the problem as it is sent: of a symmetric matrix, only what is above the diagonal. The
// server ignores the diagonal, so both forms have the same answer. NaN equals nothing, and so is sent.
// A proof names the problem in this form.
func Folded(problem *pb.Problem) *pb.Problem {
	size, weights := int(problem.GetMatrix().GetSize()), problem.GetMatrix().GetWeights()
	if size < 2 || len(weights) != size*size || problem.Directed {
		return problem
	}
	var triangle []float64
	for row := range size {
		for column := row + 1; column < size; column++ {
			if weights[row*size+column] != weights[column*size+row] {
				return problem
			}
		}
		triangle = append(triangle, weights[row*size+row+1:(row+1)*size]...)
	}
	// A shallow copy, since a clone would copy the square too.
	sent := &pb.Problem{}
	problem.ProtoReflect().Range(func(field protoreflect.FieldDescriptor, value protoreflect.Value) bool {
		sent.ProtoReflect().Set(field, value)
		return true
	})
	sent.ProtoReflect().SetUnknown(problem.ProtoReflect().GetUnknown())
	sent.Graph = &pb.Problem_Matrix{Matrix: &pb.Matrix{Size: int32(size), Weights: triangle}}
	return sent
}

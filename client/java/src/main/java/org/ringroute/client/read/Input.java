package org.ringroute.client.read;

import java.util.List;
import org.ringroute.v1.Problem;
import org.ringroute.v1.SolveRequest;

/**
 * What a file asks for.
 *
 * @param request the problem, and its options if the file gives any
 * @param warnings what was assumed or ignored, in words for the file's author
 */
public record Input(SolveRequest request, List<String> warnings) {
  public Input {
    warnings = List.copyOf(warnings);
  }

  /** The request's problem. */
  public Problem problem() {
    return request.getProblem();
  }
}

package org.ringroute.solver;

import java.time.Duration;
import java.util.OptionalLong;

/**
 * The state of a solve at one moment. Over time the cost only falls and the bound only rises.
 *
 * @param cost that of the best route, once there is one
 * @param lowerBound what no route undercuts, once it is known, unless there is no route
 * @param nodes tree nodes explored
 * @param openNodes tree nodes that wait
 * @param pivots simplex pivots
 * @param cuts cuts added to a linear program
 */
public record Progress(
    OptionalLong cost,
    OptionalLong lowerBound,
    long nodes,
    long openNodes,
    long pivots,
    long cuts,
    Duration elapsed) {}

package org.ringroute.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringroute.solver.Problems.parse;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringroute.solver.model.Edge;
import org.ringroute.solver.model.ObstacleKind;
import org.ringroute.solver.model.Shape;
import org.ringroute.solver.model.Step;

class ExplanationTest {
  private static final String PETERSEN =
      "A-B B-C C-D D-E E-A A-F B-G C-H D-I E-J F-H H-J J-G G-I I-F";

  private static Reduced reduce(Problem problem) {
    try (Solver solver = new Solver(1)) {
      return solver.reduce(problem).join();
    }
  }

  private static Infeasibility explain(ProblemBuilder builder) {
    Options options = Options.builder().conflictTime(Duration.ofMinutes(1)).build();
    try (Solver solver = new Solver(1)) {
      return solver.solve(builder.build(), options).infeasibility();
    }
  }

  private static String words(ProblemBuilder builder) {
    return explain(builder).explanation();
  }

  private static List<String> steps(ProblemBuilder builder) {
    return explain(builder).steps().stream().map(Step::description).toList();
  }

  @Test
  void whatIsPlainInTheGraph() {
    assertThat(words(parse("A-B B-C C-A D-E E-F F-D"))).isEqualTo("No way leads from A to D.");
    assertThat(words(parse("A-B! B-C C-A C-D")))
        .isEqualTo("Dead end: there is no way through D, only C - D.");
    assertThat(words(parse("A-B B-C A-C C-D D-E! C-E")))
        .isEqualTo("Every way between D and A leads through C, so a route would pass there twice.");
    assertThat(words(parse("A-D A-E B-D B-E C-D C-E")))
        .isEqualTo(
            "No edge joins two of these 3 vertices, and the other 2 are too few to come between"
                + " them: A, B and C.");
  }

  @Test
  void requiredEdgesThatFork() {
    assertThat(words(parse("A-B! A-C A-D A-E B-C! B-D! B-E C-D C-E! D-E")))
        .isEqualTo(
            "The route needs A - B, B - C and B - D, but a route has two edges at B. The required"
                + " edges A - B, B - C and B - D conflict: no route uses them all. At least one of"
                + " them must be dropped, and there may be more conflicts with the other required"
                + " edges.");
    assertThat(words(parse("A-B! A-C! B-C C-A C-B B-A").directed(true)))
        .startsWith("The route needs A -> B and A -> C, but a route leaves A once.");
  }

  @Test
  void requiredEdgesThatCloseEarly() {
    assertThat(words(parse("A-B! B-C! C-A! A-D B-D C-D")))
        .startsWith("The route needs A - B, B - C and C - A, which is a cycle that misses D.");
    assertThat(words(parse("A-B! B-C! C-A!").shape(Shape.PATH)))
        .contains("which is a cycle, and a path has none.");
    assertThat(words(parse("A-B B-C C-A B-B!")))
        .isEqualTo(
            "The route needs B - B, which is a cycle that misses A. No route can use the required"
                + " edge B - B.");
  }

  @Test
  void aRequiredEdgeThatCutsTheGraph() {
    assertThat(words(parse("A-B! A-C A-D B-C B-D C-D A-E A-F B-E B-F E-F")))
        .isEqualTo(
            "Every way between E and C leads through the forced stretch of A and B, so a route"
                + " would pass there twice. No route can use the required edge A - B.");
  }

  @Test
  void aPathWithThreeEnds() {
    ProblemBuilder net = parse("A-B B-C C-A A-D B-E C-F").shape(Shape.PATH);

    assertThat(steps(net))
        .containsExactly(
            "The only way through D is by A - D and an end at D, so both are forced.",
            "The only way through E is by B - E and an end at E, so both are forced.",
            "The route needs an end at D and an end at E, so they merge and every other way to end"
                + " the path goes.");
    assertThat(words(net))
        .isEqualTo(
            "Dead end: there is no way through F, only C - F. This follows from 3 forced steps.");
  }

  @Test
  void onlyTheStepsThatMatterAreTold() {
    Problem problem = parse("A-B A-C C-F! F-G! B-D! B-E! C-D C-E D-E D-F D-G E-G C-G").build();
    Reduced reduced = reduce(problem);

    assertThat(reduced.steps()).hasSize(4);
    assertThat(reduced.infeasibility().steps().stream().map(Step::description))
        .containsExactly(
            "The route needs D - B and B - E, so they merge and every other way through B goes.");
    assertThat(reduced.infeasibility().vertices()).containsExactly(0);
  }

  @Test
  void requiredEdgesAreNotBlamedWhenNoRouteExistsWithoutThem() {
    Infeasibility why = explain(parse(PETERSEN).require(0, 1).require(0, 4).require(0, 5));

    assertThat(why.kind()).isEqualTo(ObstacleKind.FORK);
    assertThat(why.conflict()).isEmpty();
    assertThat(words(parse(PETERSEN))).isEqualTo("The search ruled out every route.");
  }

  @Test
  void droppingAnEdgeIsPromisedToHelpOnlyIfTheConflictHasAllRequiredEdges() {
    String promise = "There is a route once any one of them is no longer required.";
    String rest = " B-C B-D B-E C-D C-E D-E";

    assertThat(words(parse("A-B! A-C! A-D! A-E" + rest))).endsWith(promise);
    assertThat(explain(parse("A-B A-C! A-D! A-E" + rest))).isNull();

    Infeasibility four = explain(parse("A-B! A-C! A-D! A-E!" + rest));
    assertThat(four.isConflictMinimal()).isTrue();
    assertThat(four.explanation()).contains("may be more conflicts").doesNotContain(promise);
    assertThat(explain(parse("A-B A-C! A-D! A-E!" + rest))).isNotNull();
  }

  @Test
  void aConflictIsNotCalledMinimalWithoutTheTimeToShowIt() {
    Problem fork = parse("A-B! A-C! A-D! B-C B-D C-D").build();
    Infeasibility why = reduce(fork).infeasibility();

    assertThat(why.conflict()).extracting(Edge::to).containsExactly(1, 2, 3);
    assertThat(why.explanation()).endsWith("them all. Dropping one of them may not be enough.");
  }

  @Test
  void aWalkIsSuggestedOnlyWhereItWouldHelp() {
    assertThat(explain(parse("A-B B-C")).isWalkPossible()).isTrue();
    assertThat(explain(parse("A-B B-C:-1")).isWalkPossible()).isFalse();
    assertThat(explain(parse("A-B B-C A-A:-1")).isWalkPossible()).isFalse();
    assertThat(explain(parse("A-B B-C").directed(true)).isWalkPossible()).isFalse();
  }

  @Test
  void anOpenWalkThatMustGoTwoWays() {
    assertThat(words(parse("A-B A-C B-D C-D").directed(true).shape(Shape.WALK).start(0).end(3)))
        .isEqualTo("The walk must get from B to C or from C to B, and no way leads there.");
  }
}

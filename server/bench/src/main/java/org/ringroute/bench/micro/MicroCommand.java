package org.ringroute.bench.micro;

import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the JMH benchmarks, each in a JVM of its own. */
@Command(name = "micro", description = "Time the simplex and the tour heuristics with JMH.")
public final class MicroCommand implements Callable<Integer> {
  @Parameters(arity = "0..1", description = "A regular expression that picks benchmarks by name.")
  String only = "Benchmark";

  @Option(names = "--seconds", description = "To warm each benchmark up, and again to time it.")
  int seconds = 5;

  @Override
  public Integer call() throws RunnerException {
    new Runner(
            new OptionsBuilder()
                .include(only)
                .forks(1)
                .warmupIterations(seconds)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(seconds)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .build())
        .run();
    return 0;
  }
}

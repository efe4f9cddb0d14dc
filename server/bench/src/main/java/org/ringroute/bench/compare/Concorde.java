package org.ringroute.bench.compare;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ringroute.bench.ScratchFolder;

/** A Concorde executable that the user supplies. The time is that of its whole process. */
record Concorde(Path executable) implements Contender {
  @Override
  public String name() {
    return "Concorde";
  }

  @Override
  public Attempt solve(Sample sample, double limit) throws IOException, InterruptedException {
    ConcordeInput input = new ConcordeInput(sample);
    try (ScratchFolder scratch = new ScratchFolder()) {
      Path folder = scratch.path();
      if (!input.write(folder.resolve("input"))) {
        return Attempt.SKIPPED;
      }
      List<String> command = new ArrayList<>(List.of(executable.toAbsolutePath().toString()));
      command.addAll(input.flags());
      command.addAll(List.of("-s", "1", "-x", "-o", "output", "input"));
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(folder.resolve("log").toFile());
      long start = System.nanoTime();
      Process process = builder.start();
      try {
        if (!process.waitFor((long) (limit * 1000), TimeUnit.MILLISECONDS)) {
          return Attempt.timedOut(limit);
        }
      } finally {
        process.destroyForcibly().waitFor();
      }
      double seconds = (double) (System.nanoTime() - start) / 1e9;
      String log = Files.readString(folder.resolve("log"), StandardCharsets.ISO_8859_1);
      if (!log.contains("Optimal Solution") || !Files.exists(folder.resolve("output"))) {
        return Attempt.FAILED;
      }
      String[] words = Files.readString(folder.resolve("output")).strip().split("\\s+");
      int[] order = Arrays.stream(words).skip(1).mapToInt(Integer::parseInt).toArray();
      return sample.optimal(input.restore(order), seconds);
    }
  }
}

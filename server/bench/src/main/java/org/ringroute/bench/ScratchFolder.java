package org.ringroute.bench;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A new temporary folder, which closing deletes with all that is in it. */
public final class ScratchFolder implements AutoCloseable {
  private final Path path;

  /** Makes the folder. */
  public ScratchFolder() throws IOException {
    path = Files.createTempDirectory("ringroute-bench");
  }

  /** Where it is. */
  public Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    MoreFiles.deleteRecursively(path, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}

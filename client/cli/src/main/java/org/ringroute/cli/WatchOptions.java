package org.ringroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.ringroute.client.BadInputException;
import org.ringroute.page.LivePage;
import org.ringroute.service.EmbeddedServer;
import picocli.CommandLine.Option;

/** The live page of a local solve. Without the flag none of the page's classes is loaded. */
final class WatchOptions implements AutoCloseable {
  @Option(names = "--watch", description = "Show the solve in a browser, until Ctrl-C.")
  private boolean watch;

  // Not the page itself, since picocli loads the class of every field.
  private @Nullable URI address;
  private @Nullable Runnable closePage;

  /** Serves the page, if it was asked for, and says where. */
  void open(@Nullable EmbeddedServer server, PrintWriter err) throws IOException {
    if (!watch) {
      return;
    }
    if (server == null) {
      throw new BadInputException(
          "--watch is for a local solve; with --server, open that server's HTTP port");
    }
    LivePage page = LivePage.of(server);
    address = page.address();
    closePage = page::close;
    err.println("Watch at " + address);
  }

  /** Keeps the page up until a signal, since a solve may end before a browser has opened. */
  void linger(Interruption interruption, PrintWriter err) {
    if (address == null) {
      return;
    }
    Semaphore signal = new Semaphore(0);
    interruption.onSignal(signal::release);
    if (!interruption.happened()) {
      err.println("The page stays at " + address + " until Ctrl-C.");
      signal.acquireUninterruptibly();
    }
  }

  @Override
  public void close() {
    if (closePage != null) {
      closePage.run();
    }
  }
}

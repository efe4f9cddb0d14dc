package org.ringroute.cli;

import static org.ringroute.client.Printable.quote;

import org.jspecify.annotations.Nullable;
import org.ringroute.client.BadInputException;
import org.ringroute.client.RingrouteClient;
import org.ringroute.service.EmbeddedServer;
import picocli.CommandLine.Option;

/** Where the service runs: at an address, or inside this process. */
final class ServerOptions {
  @Option(
      names = "--server",
      paramLabel = "HOST:PORT",
      description = "Call this server. Default: solve inside this process.")
  private @Nullable String address;

  /** A client, and the service behind it if that runs inside this process. */
  record Connection(RingrouteClient client, @Nullable EmbeddedServer embedded)
      implements AutoCloseable {
    @Override
    public void close() {
      client.close();
      if (embedded != null) {
        embedded.close();
      }
    }
  }

  Connection connect() {
    if (address == null) {
      EmbeddedServer server = EmbeddedServer.start();
      return new Connection(RingrouteClient.over(server.channel()), server);
    }
    if (!address.matches("(\\[[^]]+]|[^\\s:/]+):\\d{1,5}")) {
      throw new BadInputException("--server: " + quote(address) + " is not HOST:PORT");
    }
    try {
      return new Connection(RingrouteClient.connect(address), null);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("--server: " + e.getMessage());
    }
  }
}

package org.ringroute.service;

import io.grpc.BindableService;
import io.grpc.Server;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.ringroute.service.access.TokenInterceptor;
import org.ringroute.service.access.Tokens;
import org.ringroute.service.rpc.SolverEndpoint;
import org.ringroute.service.solve.Limits;
import org.ringroute.service.solve.Solves;

/**
 * What an {@link EmbeddedServer} is to its own process, for one other process on the machine: it
 * listens on a free port of loopback, and answers only the holder of one secret. It lasts as long
 * as its process.
 */
public final class PrivateServer {
  private final Solves solves =
      new Solves(Limits.forOneUser(Runtime.getRuntime().availableProcessors()));
  private final Server server;

  /** Starts a server, which has one more service behind the same secret. */
  public PrivateServer(String secret, BindableService more) throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    server =
        NettyServerBuilder.forAddress(new InetSocketAddress(loopback, 0))
            .maxInboundMessageSize(Integer.MAX_VALUE)
            .addService(new SolverEndpoint(solves))
            .addService(more)
            .intercept(new TokenInterceptor(Tokens.of("parent", secret)))
            .build()
            .start();
  }

  /** Its port on 127.0.0.1. */
  public int port() {
    return server.getPort();
  }
}

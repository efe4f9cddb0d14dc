package org.ringroute.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.ringroute.service.PrivateServer;

/**
 * The entry point of the process that solves for the Python package.
 *
 * <p>It tells its port and a fresh secret on standard output, which only its parent can read. It
 * lives until standard input closes, which the system sees to however the parent ends.
 */
final class Child {
  private static final int SECRET_BYTES = 32;

  private Child() {}

  public static void main(String[] args) throws IOException {
    var random = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(random);
    String secret = HexFormat.of().formatHex(random);
    PrivateServer server = new PrivateServer(secret, new FileEndpoint());
    try {
      System.out.println("ringroute ready " + server.port() + " " + secret);
      System.in.transferTo(OutputStream.nullOutputStream());
    } finally {
      // Nobody is left to take a result, and a search may be slow to stop.
      Runtime.getRuntime().halt(0);
    }
  }
}

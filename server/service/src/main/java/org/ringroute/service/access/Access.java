package org.ringroute.service.access;

import io.grpc.InsecureServerCredentials;
import io.grpc.ServerCredentials;
import io.grpc.TlsServerCredentials;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a server protects itself.
 *
 * @param certificate the server's certificate chain in PEM, or null for plain text
 * @param key its private key in PEM (PKCS #8)
 * @param clientAuthority the authorities in PEM whose certificates clients must show, or null
 * @param tokenFile the file of {@link Tokens}, or null to ask for none
 * @param insecure whether to listen beyond loopback with neither TLS nor tokens
 */
public record Access(
    @Nullable Path certificate,
    @Nullable Path key,
    @Nullable Path clientAuthority,
    @Nullable Path tokenFile,
    boolean insecure) {

  /** No TLS and no tokens, and so loopback only. */
  public static final Access LOOPBACK_ONLY = new Access(null, null, null, null, false);

  /** Refuses half a TLS setup. */
  public Access {
    if ((certificate == null) != (key == null)) {
      throw new IllegalArgumentException("TLS needs both --tls-cert and --tls-key");
    }
    if (clientAuthority != null && certificate == null) {
      throw new IllegalArgumentException("--tls-client-ca needs --tls-cert and --tls-key");
    }
  }

  /** Refuses an address that would leave the server open to a network by accident. */
  public void checkMayListenOn(InetAddress address) {
    if (!address.isLoopbackAddress() && certificate == null && tokenFile == null && !insecure) {
      throw new IllegalArgumentException(
          "listening on "
              + address.getHostAddress()
              + " would let anyone on the network use this server; add --tokens, or --tls-cert"
              + " and --tls-key, or say --insecure");
    }
  }

  /** The transport's security. */
  public ServerCredentials credentials() throws IOException {
    if (certificate == null || key == null) {
      return InsecureServerCredentials.create();
    }
    TlsServerCredentials.Builder tls =
        TlsServerCredentials.newBuilder()
            .keyManager(readable(certificate).toFile(), readable(key).toFile());
    if (clientAuthority != null) {
      tls.trustManager(readable(clientAuthority).toFile())
          .clientAuth(TlsServerCredentials.ClientAuth.REQUIRE);
    }
    return tls.build();
  }

  /** The tokens that callers need, if they need any. */
  public Optional<Tokens> tokens() throws IOException {
    return tokenFile == null ? Optional.empty() : Optional.of(Tokens.read(readable(tokenFile)));
  }

  private static Path readable(Path file) throws IOException {
    if (!Files.isReadable(file) || Files.isDirectory(file)) {
      throw new IOException(file + (Files.exists(file) ? " cannot be read" : " does not exist"));
    }
    return file;
  }
}

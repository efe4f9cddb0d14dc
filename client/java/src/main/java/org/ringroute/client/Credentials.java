package org.ringroute.client;

import io.grpc.CallCredentials;
import io.grpc.ChannelCredentials;
import io.grpc.CompositeChannelCredentials;
import io.grpc.InsecureChannelCredentials;
import io.grpc.Metadata;
import io.grpc.TlsChannelCredentials;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * How a client and a server prove who they are. Immutable.
 *
 * <pre>{@code
 * Credentials.NONE.trusting(Path.of("ca.pem")).withToken(secret)
 * }</pre>
 */
public final class Credentials {
  /** Plain text, and no token. */
  public static final Credentials NONE = new Credentials(false, null, null, null);

  private record Identity(Path certificate, Path key) {}

  private final boolean tls;
  private final @Nullable Path authority;
  private final @Nullable Identity identity;
  private final @Nullable String token;

  private Credentials(
      boolean tls, @Nullable Path authority, @Nullable Identity identity, @Nullable String token) {
    this.tls = tls;
    this.authority = authority;
    this.identity = identity;
    this.token = token;
  }

  /** With TLS. Unless told otherwise, it trusts the authorities that the JVM does. */
  public Credentials withTls() {
    return new Credentials(true, authority, identity, token);
  }

  /** With TLS, trusting only the authorities in a PEM file. */
  public Credentials trusting(Path authorities) {
    return new Credentials(true, authorities, identity, token);
  }

  /** With mutual TLS, showing a certificate chain and its PKCS #8 key, both in PEM. */
  public Credentials withCertificate(Path certificate, Path key) {
    return new Credentials(true, authority, new Identity(certificate, key), token);
  }

  /** With a bearer token, which anyone on the way can read unless there is TLS too. */
  public Credentials withToken(String secret) {
    if (!secret.matches("\\p{Graph}+")) {
      throw new BadInputException("a token is one word of ASCII: the secret without its name");
    }
    return new Credentials(tls, authority, identity, secret);
  }

  ChannelCredentials forChannel() {
    ChannelCredentials transport = tls ? encrypted() : InsecureChannelCredentials.create();
    return token == null ? transport : CompositeChannelCredentials.create(transport, bearer(token));
  }

  private ChannelCredentials encrypted() {
    TlsChannelCredentials.Builder builder = TlsChannelCredentials.newBuilder();
    try {
      if (authority != null) {
        builder.trustManager(authority.toFile());
      }
      if (identity != null) {
        builder.keyManager(identity.certificate().toFile(), identity.key().toFile());
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read " + e.getMessage());
    }
    return builder.build();
  }

  private static CallCredentials bearer(String secret) {
    return new CallCredentials() {
      @Override
      public void applyRequestMetadata(RequestInfo call, Executor executor, MetadataApplier to) {
        Metadata headers = new Metadata();
        headers.put(
            Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer " + secret);
        to.apply(headers);
      }
    };
  }
}

package org.ringroute.service.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Named bearer tokens. Only their digests are kept, and a secret is compared with all of them, so
 * the time taken tells nothing about any.
 */
public final class Tokens {
  private static final int SHORTEST_SECRET = 16;
  private static final Pattern LINE = Pattern.compile("(\\S+)\\s+(\\p{Graph}+)");
  private static final String SCHEME = "Bearer ";

  private final List<Token> tokens = new ArrayList<>();

  private static final class Token {
    final String name;
    final byte[] digest;

    Token(String name, String secret) {
      this.name = name;
      this.digest = digest(secret);
    }
  }

  private Tokens() {}

  /** A single token. */
  public static Tokens of(String name, String secret) {
    Tokens one = new Tokens();
    one.tokens.add(new Token(name, secret));
    return one;
  }

  /**
   * Reads lines of a name and a secret; empty lines and those that start with # are skipped. A name
   * may have several secrets. No error quotes the file, since any word in it may be a secret.
   */
  static Tokens read(Path file) throws IOException {
    Tokens read = new Tokens();
    List<String> lines = Files.readAllLines(file);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace("\uFEFF", "").strip();
      if (!line.isEmpty() && !line.startsWith("#")) {
        read.add(line, file + ", line " + (i + 1));
      }
    }
    if (read.tokens.isEmpty()) {
      throw new IOException(file + " holds no token; write a name and a secret on each line");
    }
    return read;
  }

  private void add(String line, String place) throws IOException {
    Matcher words = LINE.matcher(line);
    if (!words.matches()) {
      throw new IOException(place + ": expected a name and an ASCII secret, with a space between");
    }
    String secret = words.group(2);
    if (secret.length() < SHORTEST_SECRET) {
      throw new IOException(place + ": a secret needs at least " + SHORTEST_SECRET + " characters");
    }
    if (nameOf(secret).isPresent()) {
      throw new IOException(place + ": an earlier line has the same secret");
    }
    tokens.add(new Token(words.group(1), secret));
  }

  /**
   * The name of the token in the value of an Authorization header.
   *
   * @throws StatusRuntimeException UNAUTHENTICATED, if there is no header or no such token
   */
  public String authenticate(@Nullable String authorization) {
    if (authorization == null) {
      throw refusal("this server needs a token, sent as \"authorization: Bearer SECRET\"");
    }
    return Optional.of(authorization)
        .filter(value -> value.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
        .flatMap(value -> nameOf(value.substring(SCHEME.length()).strip()))
        .orElseThrow(() -> refusal("this server does not know the token that was sent"));
  }

  private static StatusRuntimeException refusal(String why) {
    return Status.UNAUTHENTICATED.withDescription(why).asRuntimeException();
  }

  private Optional<String> nameOf(String secret) {
    byte[] digest = digest(secret);
    String name = null;
    for (Token token : tokens) {
      if (MessageDigest.isEqual(token.digest, digest)) {
        name = token.name;
      }
    }
    return Optional.ofNullable(name);
  }

  private static byte[] digest(String secret) {
    return Hashing.sha256().hashString(secret, UTF_8).asBytes();
  }
}

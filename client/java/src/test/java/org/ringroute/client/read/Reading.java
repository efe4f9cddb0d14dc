package org.ringroute.client.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import org.assertj.core.api.AbstractStringAssert;
import org.ringroute.client.BadInputException;
import org.ringroute.v1.Problem;

/** Reads texts as the tests of every format do. */
final class Reading {
  private Reading() {}

  static Input read(byte[] bytes, ReadOptions options) {
    return new ProblemReader(options).read(new ByteArrayInputStream(bytes), "test");
  }

  static Input read(String text, ReadOptions options) {
    return read(text.getBytes(UTF_8), options);
  }

  static Input read(String text) {
    return read(text, new ReadOptions());
  }

  static Problem problem(String text) {
    return read(text).problem();
  }

  static AbstractStringAssert<?> assertRefusal(String text) {
    return assertRefusal(() -> read(text));
  }

  static AbstractStringAssert<?> assertRefusal(Runnable reading) {
    return assertThatThrownBy(reading::run).isInstanceOf(BadInputException.class).message();
  }

  /** A text whose lines were written with a slash between them. */
  static String lines(String slashed) {
    return slashed.replace(" / ", "\n") + "\n";
  }
}

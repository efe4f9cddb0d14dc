package org.ringroute.service.access;

import io.grpc.Context;

/** Who makes the current call. */
public final class Caller {
  /** On a server without tokens everybody has the empty name, which no token can have. */
  static final Context.Key<String> NAME = Context.keyWithDefault("ringroute-caller", "");

  private Caller() {}

  /** The name of the call's token, or the empty string on a server without tokens. */
  public static String name() {
    return NAME.get();
  }
}

package org.lotka.cli.internal;

/** The exit statuses, which scripts rely on, from the mildest to the gravest. */
enum Status {
  DONE(0),
  NO_ANSWER(3),
  MISTAKE(2),
  FAILURE(1),
  INTERRUPTED(130);

  private final int code;

  Status(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }

  Status worse(Status other) {
    return compareTo(other) >= 0 ? this : other;
  }
}

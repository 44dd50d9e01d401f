package org.lotka.launcher;

/** One line that tells the user why Lotka does not start, and the exit status that goes with it. */
final class LaunchException extends Exception {
  private final int status;

  LaunchException(int status, String message) {
    super(message);
    this.status = status;
  }

  int status() {
    return status;
  }
}

package org.lotka.tests;

import static org.assertj.core.api.Assertions.assertThat;

/** The exit status of a process, and what it printed. */
public record Finished(int status, String out, String err) {
  /** Asserts the status, and that no stack trace reached the user. */
  public Finished expect(int expected) {
    assertThat(status).as("the exit status, after:%n%s%s", out, err).isEqualTo(expected);
    assertThat(err).doesNotContain("\n\tat ");
    return this;
  }
}

package org.lotka.tests;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A process that a test has started. */
public final class Running implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final Duration PAUSE = Duration.ofMillis(50);

  private final File out = File.createTempFile("lotka-test", ".out");
  private final File err = File.createTempFile("lotka-test", ".err");
  private final Process process;

  Running(ProcessBuilder builder) throws IOException {
    process = builder.redirectOutput(out).redirectError(err).start();
    process.getOutputStream().close();
  }

  public Process process() {
    return process;
  }

  /** Waits for something that the process should bring about, and fails if it ends before. */
  public void awaitUntil(String what, BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (true) {
      boolean hopeless = !process.isAlive() || Instant.now().isAfter(deadline);
      if (condition.getAsBoolean()) {
        return;
      }
      if (hopeless) {
        throw new AssertionError("Waited in vain for " + what + ":\n" + text(out) + text(err));
      }
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  public Finished await() {
    awaitUntil("the end of the process", () -> !process.isAlive());
    return new Finished(process.exitValue(), text(out), text(err));
  }

  /** What Ctrl-C does. */
  public void interrupt() throws IOException, InterruptedException {
    new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
    out.delete();
    err.delete();
  }

  private static String text(File file) {
    try {
      return new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}

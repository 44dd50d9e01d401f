package org.lotka.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The built product, started as a user starts it: {@code Product.in(folder).run("check", study)}.
 * Instances are immutable.
 */
public final class Product {
  /** The checkout. */
  public static final Path ROOT = Path.of(System.getProperty("lotka.root"));

  public static final Path INSTALLATION = Path.of(System.getProperty("lotka.installation"));

  /** Shared by the tests that add no plug-ins, so that they start from warm caches. */
  private static final Path USER_FOLDER = ROOT.resolve("tests/product/target/user");

  private final List<String> launcher;
  private final Path folder;
  private final Map<String, String> environment;

  private Product(List<String> launcher, Path folder, Map<String, String> environment) {
    this.launcher = launcher;
    this.folder = folder;
    this.environment = environment;
  }

  /** The product with this working folder. */
  public static Product in(Path folder) {
    return new Product(
        List.of(INSTALLATION.resolve("lotka").toString()),
        folder,
        Map.of(
            "LOTKA_USER_DIR", USER_FOLDER.toString(), "LOTKA_DROPINS", "", "LOTKA_JAVA_OPTS", ""));
  }

  /** With a user's folder of its own, as a test needs that adds plug-ins. */
  public Product asNewUser() {
    return with("LOTKA_USER_DIR", folder.resolve("user")).with("LOTKA_CDS", "off");
  }

  /** With one more environment variable. */
  public Product with(String variable, Object value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(variable, value.toString());
    return new Product(launcher, folder, more);
  }

  /** With another command in place of the installation's start script. */
  public Product through(Object... command) {
    return new Product(words(command), folder, environment);
  }

  /** Writes a file into the working folder. */
  public Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public Finished run(Object... arguments) {
    try (Running running = start(arguments)) {
      return running.await();
    }
  }

  /** Starts it and returns at once. Closing the result ends the process. */
  public Running start(Object... arguments) {
    // A build that runs in the background ignores Ctrl-C, and the product would inherit that.
    List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    command.addAll(launcher);
    command.addAll(words(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(environment);
    try {
      return new Running(builder);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static List<String> words(Object... arguments) {
    return Stream.of(arguments).map(Object::toString).toList();
  }
}

package org.lotka.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Copies of plug-ins' projects, outside the checkout as a third party's are. */
final class PluginProjects {
  static final Path EXAMPLES = Product.INSTALLATION.resolve("examples/plugins");

  private PluginProjects() {}

  static Path copy(Path project, Path parent) throws IOException {
    Path copy = parent.resolve(project.getFileName());
    try (Stream<Path> entries = Files.walk(project)) {
      for (Path entry : entries.toList()) {
        Files.copy(entry, copy.resolve(project.relativize(entry)));
      }
    }
    return copy;
  }

  /** Builds a copy against the product, and returns its jar. */
  static Path build(Path copy) {
    Product.in(copy).run("plugins", "build").expect(0);
    return copy.resolve("target/" + copy.getFileName() + ".jar");
  }

  static void edit(Path file, String text, String replacement) throws IOException {
    String before = Files.readString(file);
    if (!before.contains(text)) {
      throw new AssertionError(file + " does not hold " + text);
    }
    Files.writeString(file, before.replace(text, replacement));
  }
}

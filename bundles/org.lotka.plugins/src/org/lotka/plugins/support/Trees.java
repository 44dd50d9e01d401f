package org.lotka.plugins.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Folders with all that is in them. One that does not exist counts as empty. */
public final class Trees {
  private Trees() {}

  public static List<Path> files(Path folder, String ending) throws IOException {
    return entries(folder).stream()
        .filter(entry -> entry.toString().endsWith(ending) && Files.isRegularFile(entry))
        .toList();
  }

  public static void delete(Path folder) throws IOException {
    for (Path entry : entries(folder).stream().sorted(Comparator.reverseOrder()).toList()) {
      Files.delete(entry);
    }
  }

  private static List<Path> entries(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.walk(folder)) {
      return entries.sorted().toList();
    }
  }
}

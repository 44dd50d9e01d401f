package org.lotka.workbench.internal.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lotka.study.text.TextFiles;

/**
 * The small files in which the workbench remembers things between starts. Where they cannot be read
 * or written it works on, and remembers nothing.
 */
public record UserFolder(Path path) {

  public Optional<String> read(String name) {
    try {
      return Optional.of(Files.readString(path.resolve(name)));
    } catch (IOException absentOrSpoilt) {
      return Optional.empty();
    }
  }

  /** Whether the text was stored. */
  public boolean write(String name, String text) {
    try {
      Files.createDirectories(path);
      TextFiles.save(path.resolve(name), text);
      return true;
    } catch (IOException unwritable) {
      return false;
    }
  }

  public void delete(String name) {
    path.resolve(name).toFile().delete();
  }

  public List<String> names() {
    try (Stream<Path> files = Files.list(path)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    } catch (IOException absent) {
      return List.of();
    }
  }
}

package org.lotka.workbench.internal.document;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The user's own studies that were last opened or saved. */
public final class RecentStudies {
  private static final String FILE = "recent.txt";
  private static final int MOST = 8;

  private final UserFolder folder;

  public RecentStudies(UserFolder folder) {
    this.folder = folder;
  }

  /** Those that still exist, the latest first. */
  public List<Path> list() {
    return folder.read(FILE).orElse("").lines().flatMap(RecentStudies::existing).toList();
  }

  public void add(Path study) {
    folder.write(
        FILE,
        Stream.concat(Stream.of(study), list().stream())
            .distinct()
            .limit(MOST)
            .map(Path::toString)
            .collect(Collectors.joining("\n", "", "\n")));
  }

  private static Stream<Path> existing(String line) {
    try {
      return Stream.of(Path.of(line)).filter(Files::isRegularFile);
    } catch (InvalidPathException spoilt) {
      return Stream.empty();
    }
  }
}

package org.lotka.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A jar in a drop-in folder.
 *
 * @param id its symbolic name, or the name of its file if it has none
 * @param version empty text if it has none
 * @param contributions what it adds, such as "noise type telegraph"
 * @param fault why it is not running, as a clause in lower case
 */
public record Plugin(
    String id, String version, Path file, List<String> contributions, Optional<String> fault) {
  public Plugin {
    contributions = List.copyOf(contributions);
  }

  /** One line: "org.example.telegraph 1.0.0: noise type telegraph", or what is wrong with it. */
  public String description() {
    String title = (id + " " + version).strip();
    if (fault.isPresent()) {
      return title + " is not loaded: " + fault.get();
    }
    return contributions.isEmpty() ? title : title + ": " + String.join(", ", contributions);
  }
}

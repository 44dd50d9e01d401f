package org.lotka.workbench.internal.document;

import java.nio.file.Path;
import java.util.Optional;

/** The questions that the workbench puts to its user. An absent answer means "cancel". */
public interface Prompts {
  Optional<Path> fileToOpen(Path folder);

  Optional<Path> placeToSave(Path suggestion);

  Optional<Path> folderToWrite(Path suggestion);

  /** The number of the chosen answer, from 0. */
  Optional<Integer> ask(String title, String question, String... answers);

  void complain(String title, String message);
}

package org.lotka.api.result;

import java.io.IOException;
import java.nio.file.Path;
import org.lotka.api.Contribution;

/** A service that adds files to every results folder. Plug-ins implement it. */
public interface Exporter extends Contribution {
  /** Called when a run begins, as a chance to start loading what is slow. It returns at once. */
  default void prepare() {}

  /** Writes into a folder that exists, and nowhere else. */
  void export(StudyResult result, Path folder) throws IOException;
}

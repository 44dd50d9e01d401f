package org.lotka.benchmark;

import java.util.List;

/**
 * Some rows of the table. A class {@code NameSection} in this package is found by itself, is called
 * {@code name} on the command line, and runs in a JVM of its own with all of the product's jars.
 */
interface Section {
  /** Its place in the table. */
  default int rank() {
    return 100;
  }

  /** Whether a run that names no section includes it. One that takes minutes should not be. */
  default boolean isRoutine() {
    return true;
  }

  List<Row> measure();
}

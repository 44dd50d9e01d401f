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

  List<Row> measure();
}

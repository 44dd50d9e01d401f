package org.lotka.views.internal.figures;

import java.util.Comparator;
import java.util.stream.IntStream;

/** How many panes stand side by side, and how tall they are. */
record Tiling(int columns, int rows, int rowHeight) {
  private static final int LEAST_WIDTH = 380;
  static final int LEAST_HEIGHT = 290;
  private static final double BEST_ASPECT = 1.4;

  /** The one that makes the charts largest; if none fits, rows that the user scrolls through. */
  static Tiling of(int panes, int width, int height) {
    int mostColumns = Math.max(1, Math.min(panes, width / LEAST_WIDTH));
    return IntStream.rangeClosed(1, mostColumns)
        .mapToObj(
            columns -> new Tiling(columns, rows(panes, columns), height / rows(panes, columns)))
        .filter(tiling -> tiling.rows == 1 || tiling.rowHeight >= LEAST_HEIGHT)
        .max(
            Comparator.comparingDouble(
                tiling -> Math.min(width / BEST_ASPECT / tiling.columns, tiling.rowHeight)))
        // Less than the whole height, so that the next row shows that it is there.
        .orElseGet(
            () ->
                new Tiling(
                    mostColumns,
                    rows(panes, mostColumns),
                    Math.max(
                        LEAST_HEIGHT, Math.min(height * 6 / 7, width / mostColumns * 9 / 10))));
  }

  private static int rows(int panes, int columns) {
    return Math.max(1, (panes + columns - 1) / columns);
  }
}

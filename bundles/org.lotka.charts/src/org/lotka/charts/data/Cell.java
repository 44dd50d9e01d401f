package org.lotka.charts.data;

import org.lotka.api.Numbers;
import org.lotka.api.result.Table;

/** A table's cells as people read them. */
public final class Cell {
  private static final int DIGITS = 6;

  private Cell() {}

  public static String text(Table.Column column, int row) {
    if (column instanceof Table.NumberColumn numbers) {
      double value = numbers.cells()[row];
      return Double.isNaN(value) ? "" : Numbers.rounded(value, DIGITS);
    }
    return ((Table.TextColumn) column).cells().get(row);
  }
}

package org.lotka.api.result;

import java.util.List;

/**
 * A tidy table of columns of one length. Every figure's data is written as a table too, so this is
 * only for what no figure shows.
 *
 * @param name the stem of its file's name
 */
public record Table(String name, String title, List<Column> columns) {
  public Table {
    columns = List.copyOf(columns);
    if (columns.stream().mapToInt(Column::size).distinct().count() > 1) {
      throw new IllegalArgumentException("the columns of the table " + name + " differ in length");
    }
  }

  /** A heading and its cells. */
  public sealed interface Column {
    String heading();

    int size();
  }

  /** Numbers, with NaN for an empty cell. */
  public record NumberColumn(String heading, double[] cells) implements Column {
    @Override
    public int size() {
      return cells.length;
    }
  }

  /** Text. */
  public record TextColumn(String heading, List<String> cells) implements Column {
    @Override
    public int size() {
      return cells.size();
    }
  }

  public int rows() {
    return columns.isEmpty() ? 0 : columns.get(0).size();
  }
}

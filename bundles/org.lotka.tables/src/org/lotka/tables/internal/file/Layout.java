package org.lotka.tables.internal.file;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lotka.tables.Row;
import org.lotka.tables.internal.Fault;
import org.lotka.tables.internal.cell.Cells;

/**
 * A file's rows, told apart into headings and data. Titles and footnotes are left out.
 *
 * @param headingRows none, or the names with any rows of groups or units beside them
 * @param valueColumns those that hold mostly numbers or dates
 */
public record Layout(
    List<Row> headingRows,
    List<Row> rows,
    List<Integer> valueColumns,
    Separator separator,
    List<String> remarks) {
  private static final int SAMPLED_ROWS = 500;
  private static final int MOST_HEADING_ROWS = 3;

  static Layout of(
      List<Row> all, List<Row> spareHeadings, Separator separator, List<String> remarks) {
    if (all.isEmpty()) {
      throw new Fault("the table is empty");
    }
    List<Integer> valueColumns = valueColumns(all);
    int first = firstOfData(all, valueColumns);
    int end = all.size();
    while (isFootnote(all.get(end - 1), separator)) {
      end--;
    }
    List<String> said = new ArrayList<>(remarks);
    if (end < all.size()) {
      said.add("The text from row " + all.get(end).number() + " on was taken for a footnote.");
    }
    List<Row> rows = List.copyOf(all.subList(first, end));
    List<Row> above = first == 0 ? spareHeadings : all.subList(0, first);
    return new Layout(headingRows(above, rows, separator), rows, valueColumns, separator, said);
  }

  public int width() {
    return Math.max(widest(headingRows), widest(rows));
  }

  public static int widest(List<Row> rows) {
    return rows.stream().mapToInt(Row::width).max().orElse(0);
  }

  static boolean hasTwoValues(Row row) {
    return row.cells().stream().filter(Cells::isValue).limit(2).count() == 2;
  }

  private static List<Integer> valueColumns(List<Row> all) {
    List<Row> sample = all.stream().filter(Layout::hasTwoValues).limit(SAMPLED_ROWS).toList();
    return IntStream.range(0, widest(sample))
        .filter(
            column -> {
              List<String> cells = sample.stream().map(row -> row.cell(column)).toList();
              long values = cells.stream().filter(Cells::isValue).count();
              return 2 * values > cells.stream().filter(cell -> !Cells.isGap(cell)).count();
            })
        .boxed()
        .toList();
  }

  /** Damaged rows just above the first sound one are data too, so that they are not lost. */
  private static int firstOfData(List<Row> all, List<Integer> columns) {
    int first = 0;
    while (first < all.size() && !isSound(all.get(first), columns)) {
      first++;
    }
    if (first == all.size()) {
      throw new Fault(
          "no row has a time and a count; the table needs a column of times and one for each"
              + " species, and years in dates need four digits");
    }
    while (first > 0 && isDamagedData(all.get(first - 1), columns)) {
      first--;
    }
    return first;
  }

  private static boolean isSound(Row row, List<Integer> columns) {
    return values(row, columns) >= 2
        && columns.stream().map(row::cell).allMatch(c -> Cells.isValue(c) || Cells.isGap(c));
  }

  private static boolean isDamagedData(Row row, List<Integer> columns) {
    String first = row.cell(columns.get(0));
    return 2 * values(row, columns) >= columns.size()
        || Cells.isValue(first)
        || !first.isEmpty() && first.chars().noneMatch(Character::isLetter) && row.width() == 1;
  }

  private static long values(Row row, List<Integer> columns) {
    return columns.stream().map(row::cell).filter(Cells::isValue).count();
  }

  private static boolean isFootnote(Row row, Separator separator) {
    boolean isProse = separator == Separator.SPACES || row.width() == 1;
    return isProse && row.cell(0).matches("[\\p{L}*].*") && !hasTwoValues(row);
  }

  private static List<Row> headingRows(List<Row> above, List<Row> rows, Separator separator) {
    List<Row> headings = new ArrayList<>();
    for (int i = above.size() - 1; i >= 0 && headings.size() < MOST_HEADING_ROWS; i--) {
      Row row = above.get(i);
      boolean isApart = !headings.isEmpty() && headings.get(0).number() > row.number() + 1;
      boolean isProse = separator == Separator.SPACES && row.width() != rows.get(0).width();
      if (isApart || isProse) {
        break;
      }
      if (row.width() > 1) {
        headings.add(0, row);
      }
    }
    return headings;
  }
}

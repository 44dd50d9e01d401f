package org.lotka.tables.internal.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.lotka.api.setting.Settings;
import org.lotka.tables.DataTable;
import org.lotka.tables.Notation;
import org.lotka.tables.Row;
import org.lotka.tables.TimeSeries;
import org.lotka.tables.internal.Fault;
import org.lotka.tables.internal.cell.Cells;
import org.lotka.tables.internal.cell.Numerals;
import org.lotka.tables.internal.file.Layout;
import org.lotka.tables.internal.file.Separator;
import org.lotka.tables.internal.series.Calendar.Times;

/** Takes the chosen columns of a table as numbers, in the order of time. */
public final class SeriesReader {
  static final String IF_NO_DATA = "; if the row is not data, delete it or start it with #";

  private final Layout layout;
  private final Headings headings;
  private final int timeColumn;
  private final Map<String, Integer> countColumns;
  private final Settings notation;

  public SeriesReader(
      Layout layout, Headings headings, Map<String, Integer> columns, Settings notation) {
    this.layout = layout;
    this.headings = headings;
    this.notation = notation;
    countColumns = new LinkedHashMap<>(columns);
    if (!columns.containsKey(DataTable.TIME) || columns.size() < 2) {
      throw new Fault("choose a column for the time, and one for at least one species");
    }
    timeColumn = countColumns.remove(DataTable.TIME);
  }

  public TimeSeries read() {
    checkWidths();
    List<Row> rows = layout.rows().stream().filter(this::hasCount).toList();
    countColumns.values().forEach(column -> checkNotEmpty(rows, column));
    Numerals numerals = numerals();
    List<String> remarks = new ArrayList<>(layout.remarks());
    Calendar calendar = new Calendar(rows, timeColumn, notation);
    Times times = calendar.hasDates() ? calendar.times() : plainTimes(rows, numerals);
    if (calendar.hasDates()) {
      remarks.add("Dates are counted in " + times.label() + ", and rates are in that unit.");
    }
    SortedMap<Double, List<Row>> byTime = new TreeMap<>();
    for (int i = 0; i < rows.size(); i++) {
      byTime.computeIfAbsent(times.values()[i] + 0.0, time -> new ArrayList<>()).add(rows.get(i));
    }
    Map<String, double[]> counts = new LinkedHashMap<>();
    countColumns.forEach(
        (species, column) ->
            counts.put(
                species,
                byTime.values().stream().mapToDouble(at -> count(at, column, numerals)).toArray()));
    double[] rising = byTime.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    return new TimeSeries(times.label(), rising, counts, remarks);
  }

  /** A cell too many or too few moves the others into the wrong columns. */
  private void checkWidths() {
    if (layout.separator() == Separator.NONE) {
      return;
    }
    List<Row> pattern =
        layout.headingRows().isEmpty() ? layout.rows().subList(0, 1) : layout.headingRows();
    int expected = pattern.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    int needed = layout.valueColumns().get(layout.valueColumns().size() - 1) + 1;
    for (Row row : layout.rows()) {
      int size = row.cells().size();
      boolean isShort =
          size < (layout.separator() == Separator.SPACES ? expected : Math.min(needed, expected));
      if (isShort || row.width() > expected) {
        String cure =
            isShort
                ? "write NA for a missing value"
                : "a cell that holds the separator needs quotes";
        throw Fault.at(
            row,
            "it has "
                + size
                + (size == 1 ? " cell" : " cells")
                + " where row "
                + pattern.get(0).number()
                + " has "
                + expected
                + "; "
                + cure);
      }
    }
  }

  private boolean hasCount(Row row) {
    return countColumns.values().stream().anyMatch(column -> !Cells.isGap(row.cell(column)));
  }

  private void checkNotEmpty(List<Row> rows, int column) {
    if (rows.stream().allMatch(row -> Cells.isGap(row.cell(column)))) {
      throw new Fault(headings.described(column) + " has no values");
    }
  }

  private Numerals numerals() {
    List<Integer> columns = new ArrayList<>(countColumns.values());
    columns.add(timeColumn);
    return notation
        .find(Notation.DECIMAL)
        .map(mark -> mark.equals("comma") ? Numerals.COMMA : Numerals.POINT)
        .orElseGet(() -> new DecimalMark(layout, columns).find());
  }

  private Times plainTimes(List<Row> rows, Numerals numerals) {
    if (notation.find(Notation.TIME_UNIT).isPresent()) {
      throw new Fault(
          "time_unit is for dates, and " + headings.described(timeColumn) + " has none");
    }
    String heading = headings.shown(timeColumn);
    return new Times(
        heading.isEmpty() ? DataTable.TIME : heading,
        rows.stream()
            .mapToDouble(row -> number(row, timeColumn, numerals, "a time" + IF_NO_DATA))
            .toArray());
  }

  /** Rows of one time may each give another species. */
  private double count(List<Row> rows, int column, Numerals numerals) {
    List<Row> given = rows.stream().filter(row -> !Cells.isGap(row.cell(column))).toList();
    if (given.isEmpty()) {
      return Double.NaN;
    }
    Row row = given.get(0);
    if (given.size() > 1) {
      throw Fault.at(
          given.get(1),
          "the time "
              + Fault.quoted(row.cell(timeColumn))
              + " is also in row "
              + row.number()
              + "; a table holds one series, with one count of a species at each time");
    }
    double count = number(row, column, numerals, "a number; write NA for a missing count");
    if (count < 0) {
      throw refusal(row, column, "is negative; write NA for a missing count");
    }
    return count + 0.0;
  }

  private double number(Row row, int column, Numerals numerals, String wanted) {
    String cell = row.cell(column);
    if (!numerals.admits(cell) && numerals.other().admits(cell)) {
      throw refusal(row, column, "does not have the decimal mark that the key decimal gives");
    }
    return numerals.read(cell).stream()
        .filter(Double::isFinite)
        .findFirst()
        .orElseThrow(() -> refusal(row, column, "is not " + wanted));
  }

  private Fault refusal(Row row, int column, String cause) {
    String cell = row.cell(column).isEmpty() ? "the blank" : Fault.quoted(row.cell(column));
    return Fault.at(row, cell + " in " + headings.described(column) + " " + cause);
  }
}

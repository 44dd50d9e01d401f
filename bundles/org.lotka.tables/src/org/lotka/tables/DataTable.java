package org.lotka.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lotka.api.Finding;
import org.lotka.api.setting.Settings;
import org.lotka.tables.internal.Fault;
import org.lotka.tables.internal.file.Layout;
import org.lotka.tables.internal.file.TableFile;
import org.lotka.tables.internal.series.ColumnChoice;
import org.lotka.tables.internal.series.Headings;
import org.lotka.tables.internal.series.SeriesReader;

/** The headings and rows of a text table or an {@code .xlsx} workbook. It is immutable. */
public final class DataTable {
  /** The key of the time's column, beside the species' names. */
  public static final String TIME = "time";

  private final Layout layout;
  private final Headings headings;

  private DataTable(Layout layout) {
    this.layout = layout;
    headings = new Headings(layout);
  }

  /** Reads a file, with the {@link Notation} that the settings give. */
  public static Finding<DataTable> read(Path file, Settings notation) {
    return Fault.caught(() -> new DataTable(TableFile.read(file, notation.find(Notation.SHEET))));
  }

  /** One for each column. It is empty text where a column has none. */
  public List<String> headings() {
    return IntStream.range(0, layout.width()).mapToObj(headings::shown).toList();
  }

  /** The rows of data, in the file's order, without titles, comments and empty rows. */
  public List<Row> rows() {
    return layout.rows();
  }

  /** How a study names a column, counted from 0: by its heading if that is clear, or by number. */
  public String nameOf(int column) {
    return headings.reference(column);
  }

  /** Columns from 0 for {@link #TIME} and some species: a first offer, for a person to confirm. */
  public Map<String, Integer> suggestColumns(List<String> species) {
    return new ColumnChoice(layout, headings, species).suggestion();
  }

  /**
   * The column, from 0, of the {@link #TIME} and of each observed species.
   *
   * @param named headings, or numbers from 1. The time is looked for if it is left out, and so are
   *     the species if all are.
   */
  public Finding<Map<String, Integer>> findColumns(
      List<String> species, Map<String, String> named) {
    return Fault.caught(() -> new ColumnChoice(layout, headings, species).resolve(named));
  }

  /** Those columns as numbers, or the row at fault and the cause. */
  public Finding<TimeSeries> series(Map<String, Integer> columns, Settings notation) {
    return Fault.caught(() -> new SeriesReader(layout, headings, columns, notation).read());
  }
}

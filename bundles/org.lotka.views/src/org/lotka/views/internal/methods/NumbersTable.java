package org.lotka.views.internal.methods;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lotka.api.Numbers;
import org.lotka.api.result.AnalysisResult;
import org.lotka.api.result.StudyResult;
import org.lotka.api.result.Table;
import org.lotka.charts.data.SideBySide;

/** Every analysis's numbers in one table, with each pinned column beside its method's. */
final class NumbersTable {
  private record Place(String analysis, Map<String, Double> parameters, String quantity) {}

  private NumbersTable() {}

  static Table of(StudyResult result, Optional<StudyResult> pinned) {
    Set<String> methods = new LinkedHashSet<>();
    Map<Place, SideBySide.Row> now = rows(result, methods);
    Map<Place, SideBySide.Row> kept =
        pinned.map(earlier -> rows(earlier, methods)).orElse(Map.of());
    List<Place> places = List.copyOf(now.keySet());

    List<Table.Column> columns = new ArrayList<>();
    if (result.analyses().size() > 1) {
      columns.add(column("analysis", places, Place::analysis));
    }
    for (String name : result.swept()) {
      columns.add(
          column(
              name,
              places,
              place -> Numbers.brief(place.parameters().getOrDefault(name, Double.NaN))));
    }
    columns.add(column("quantity", places, Place::quantity));
    for (String method : methods) {
      Stream.of(
              column(method, places, place -> now.get(place).text(method)),
              column(
                  "pinned " + method,
                  places,
                  place -> kept.containsKey(place) ? kept.get(place).text(method) : ""))
          .filter(column -> column.cells().stream().anyMatch(cell -> !cell.isEmpty()))
          .forEach(columns::add);
    }
    return new Table("methods", "The methods side by side", columns);
  }

  private static Map<Place, SideBySide.Row> rows(StudyResult result, Set<String> methodsSeen) {
    Map<Place, SideBySide.Row> rows = new LinkedHashMap<>();
    for (AnalysisResult analysis : result.analyses()) {
      SideBySide numbers = SideBySide.of(analysis);
      methodsSeen.addAll(numbers.methods());
      numbers
          .rows()
          .forEach(
              row -> rows.put(new Place(analysis.name(), row.parameters(), row.quantity()), row));
    }
    return rows;
  }

  private static Table.TextColumn column(
      String heading, List<Place> places, Function<Place, String> cell) {
    return new Table.TextColumn(heading, places.stream().map(cell).toList());
  }
}

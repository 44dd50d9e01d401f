package org.lotka.study.internal.present;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lotka.api.result.Answer;
import org.lotka.api.result.MethodResult;
import org.lotka.api.result.PointResult;
import org.lotka.api.result.Table;

/** Joins each method's tables of one name over the sweep, with columns for the swept parameters. */
final class JoinedTables {
  /** Tables can be joined only if their columns are alike. */
  private record Kind(String name, String method, List<String> headings, List<Boolean> numeric) {
    static Kind of(Table table, String method) {
      return new Kind(
          table.name(),
          method,
          table.columns().stream().map(Table.Column::heading).toList(),
          table.columns().stream().map(Table.NumberColumn.class::isInstance).toList());
    }
  }

  private record Part(Map<String, Double> point, Table table) {}

  private JoinedTables() {}

  static List<Table> of(List<PointResult> points) {
    Map<Kind, List<Part>> parts = new LinkedHashMap<>();
    for (PointResult point : points) {
      for (MethodResult result : point.methods()) {
        for (Table table : result.answer().toOptional().map(Answer::tables).orElse(List.of())) {
          parts
              .computeIfAbsent(Kind.of(table, result.method()), any -> new ArrayList<>())
              .add(new Part(point.parameters(), table));
        }
      }
    }
    List<Table> tables = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    parts.forEach(
        (kind, alike) -> {
          boolean rivalled =
              parts.keySet().stream()
                  .anyMatch(
                      other ->
                          other.name().equals(kind.name())
                              && !other.method().equals(kind.method()));
          String name = kind.name() + (rivalled ? "-" + kind.method() : "");
          int use = uses.merge(name, 1, Integer::sum);
          String title =
              alike.get(0).table().title() + (rivalled ? " (" + kind.method() + ")" : "");
          tables.add(new Table(use == 1 ? name : name + "-" + use, title, columns(kind, alike)));
        });
    return List.copyOf(tables);
  }

  private static List<Table.Column> columns(Kind kind, List<Part> parts) {
    List<Table.Column> columns = new ArrayList<>();
    for (String parameter : parts.get(0).point().keySet()) {
      DoubleStream cells =
          parts.stream()
              .flatMapToDouble(
                  part ->
                      DoubleStream.generate(() -> part.point().get(parameter))
                          .limit(part.table().rows()));
      String heading = kind.headings().contains(parameter) ? parameter + " (swept)" : parameter;
      columns.add(new Table.NumberColumn(heading, cells.toArray()));
    }
    for (int i = 0; i < kind.headings().size(); i++) {
      int place = i;
      Stream<Table.Column> pieces = parts.stream().map(part -> part.table().columns().get(place));
      String heading = kind.headings().get(i);
      columns.add(
          kind.numeric().get(i)
              ? new Table.NumberColumn(
                  heading,
                  pieces
                      .flatMapToDouble(
                          piece -> DoubleStream.of(((Table.NumberColumn) piece).cells()))
                      .toArray())
              : new Table.TextColumn(
                  heading,
                  pieces.flatMap(piece -> ((Table.TextColumn) piece).cells().stream()).toList()));
    }
    return columns;
  }
}

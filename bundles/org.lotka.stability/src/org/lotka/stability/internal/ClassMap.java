package org.lotka.stability.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import org.lotka.api.analysis.Execution;
import org.lotka.api.result.Shape;
import org.lotka.api.setting.GridAxis;

/** A grid whose points each fall in a numbered class: {@code classes[i][j]} is at x[i], y[j]. */
public record ClassMap(GridAxis x, GridAxis y, int[][] classes) {
  /** Classifies the grid a column at a time, on all threads. */
  public static ClassMap of(
      GridAxis x, GridAxis y, DoubleFunction<int[]> columnAt, Execution execution) {
    double[] across = x.values();
    List<int[]> columns = new ArrayList<>();
    execution.bulkPieces(
        "columns",
        across.length,
        i -> Arrays.stream(columnAt.apply(across[i])).asDoubleStream().toArray(),
        column -> {
          columns.add(Arrays.stream(column).mapToInt(each -> (int) each).toArray());
          execution.progress((double) columns.size() / across.length);
        });
    return new ClassMap(x, y, columns.toArray(int[][]::new));
  }

  /** The share of the grid's points in these classes. */
  public double share(IntPredicate wanted) {
    long count = Arrays.stream(classes).flatMapToInt(Arrays::stream).filter(wanted).count();
    return count / ((double) x.points() * y.points());
  }

  public Shape.Regions regions(List<String> names) {
    return new Shape.Regions(x.values(), y.values(), classes, names);
  }
}

package org.lotka.charts.internal.range;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Shape;
import org.lotka.charts.geometry.Scale;

/** Where the probability of a joint density lies. Its peak says little, as it may be singular. */
final class DensityMass {
  /** The probability left out of view on each side. */
  private static final double TAIL = 5e-4;

  private final Shape.Surface surface;
  private final Cells columns;
  private final Cells rows;
  private final double[] byColumn;
  private final double[] byRow;

  /** The probability at densities between 2^k and 2^(k+1), at k - Double.MIN_EXPONENT + 1. */
  private final double[] byOctave = new double[Double.MAX_EXPONENT - Double.MIN_EXPONENT + 2];

  DensityMass(Shape.Surface surface, Figure figure) {
    this.surface = surface;
    columns = new Cells(surface.x(), figure.x().logarithmic());
    rows = new Cells(surface.y(), figure.y().logarithmic());
    byColumn = new double[surface.x().length];
    byRow = new double[surface.y().length];
    double[] heights = IntStream.range(0, byRow.length).mapToDouble(rows::width).toArray();
    for (int i = 0; i < byColumn.length; i++) {
      double width = columns.width(i);
      for (int j = 0; j < byRow.length; j++) {
        add(i, j, surface.z()[i][j] * width * heights[j]);
      }
    }
  }

  private void add(int column, int row, double mass) {
    double density = surface.z()[column][row];
    if (mass > 0 && mass < Scale.LARGEST && Scale.admits(density, true)) {
      byColumn[column] += mass;
      byRow[row] += mass;
      byOctave[Math.getExponent(density) - Double.MIN_EXPONENT + 1] += mass;
    }
  }

  double[] bulkAcross() {
    return bulk(byColumn, surface.x(), columns);
  }

  double[] bulkUp() {
    return bulk(byRow, surface.y(), rows);
  }

  /** The density, to a factor of two, below which this share of the probability lies. */
  double level(double share) {
    return Math.scalb(1.0, quantile(byOctave, share) + Double.MIN_EXPONENT - 1);
  }

  private static double[] bulk(double[] masses, double[] nodes, Cells cells) {
    if (!cells.isFine() || Arrays.stream(masses).sum() == 0) {
      return cells.reach();
    }
    int from = Math.max(0, quantile(masses, TAIL) - 1);
    int to = Math.min(nodes.length - 1, quantile(masses, 1 - TAIL) + 1);
    return new double[] {nodes[from], nodes[from + 1], nodes[to - 1], nodes[to]};
  }

  private static int quantile(double[] masses, double share) {
    double left = share * Arrays.stream(masses).sum();
    int index = 0;
    while (index < masses.length - 1 && masses[index] < left) {
      left -= masses[index++];
    }
    return index;
  }
}

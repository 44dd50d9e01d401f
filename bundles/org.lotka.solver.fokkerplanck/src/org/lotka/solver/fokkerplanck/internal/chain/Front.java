package org.lotka.solver.fokkerplanck.internal.chain;

import java.util.Arrays;

/**
 * The dense rates among a separator's nodes, which come first, and those of its border.
 *
 * <p>Each pivot is summed from the rates that leave its node, and never found by subtraction
 * (Grassmann, Taksar and Heyman 1985). An exit rate of 1e-20 of the others thus keeps its digits,
 * where a general solver would lose it in rounding.
 */
final class Front {
  /** So many pivot rows stay in the cache while they are applied to all later rows. */
  private static final int PANEL = 32;

  private final int[] nodes;
  private final double[] pivots;

  /** A row for each node, and a last column for the rate of leaving. The diagonal is unused. */
  private final double[][] rows;

  Front(int[] nodes, int pivotCount) {
    this.nodes = nodes;
    pivots = new double[pivotCount];
    rows = new double[nodes.length][nodes.length + 1];
  }

  void addRate(int from, int to, double rate) {
    rows[from][to] += rate;
  }

  void addExit(int from, double rate) {
    rows[from][nodes.length] += rate;
  }

  /** Takes over what eliminating the child left among its border, which the child then forgets. */
  void absorb(Front child, int[] placeOfNode) {
    int first = child.pivots.length;
    for (int i = first; i < child.nodes.length; i++) {
      double[] from = child.rows[i];
      double[] to = rows[placeOfNode[child.nodes[i]]];
      for (int j = first; j < child.nodes.length; j++) {
        to[placeOfNode[child.nodes[j]]] += from[j];
      }
      to[nodes.length] += from[child.nodes.length];
      child.rows[i] = Arrays.copyOf(from, first);
    }
  }

  void eliminate(Runnable checkCancelled) {
    for (int from = 0; from < pivots.length; from += PANEL) {
      checkCancelled.run();
      int to = Math.min(from + PANEL, pivots.length);
      for (int i = from; i < rows.length; i++) {
        reduce(rows[i], from, Math.min(i, to));
        if (i < to) {
          pivots[i] = sumAfter(rows[i], i);
        }
      }
    }
  }

  /** Applies the inverse of the lower factor, or of the upper one's transpose. */
  void forward(double[] values, boolean transposed) {
    double[] local = gather(values);
    if (transposed) {
      for (int k = 0; k < pivots.length; k++) {
        local[k] /= pivots[k];
        addMultiple(local, local[k], rows[k], k + 1, nodes.length);
      }
    } else {
      for (int i = 1; i < nodes.length; i++) {
        local[i] += dot(rows[i], local, 0, Math.min(i, pivots.length));
      }
    }
    scatter(local, values);
  }

  /** Applies the inverse of the upper factor, or of the lower one's transpose. */
  void backward(double[] values, boolean transposed) {
    double[] local = gather(values);
    if (transposed) {
      for (int i = nodes.length - 1; i > 0; i--) {
        addMultiple(local, local[i], rows[i], 0, Math.min(i, pivots.length));
      }
    } else {
      for (int k = pivots.length - 1; k >= 0; k--) {
        local[k] = (local[k] + dot(rows[k], local, k + 1, nodes.length)) / pivots[k];
      }
    }
    scatter(local, values);
  }

  /** Reroutes a row's jumps to these pivots, four at a time, and leaves their shares in place. */
  private void reduce(double[] row, int from, int to) {
    int k = from;
    for (; k + 4 <= to; k += 4) {
      for (int step = k; step < k + 4; step++) {
        row[step] /= pivots[step];
        addMultiple(row, row[step], rows[step], step + 1, k + 4);
      }
      addFour(row, k);
    }
    for (; k < to; k++) {
      row[k] /= pivots[k];
      addMultiple(row, row[k], rows[k], k + 1, row.length);
    }
  }

  /** The hot loop, in a form that the JIT vectorises. */
  private void addFour(double[] row, int k) {
    double firstShare = row[k];
    double secondShare = row[k + 1];
    double thirdShare = row[k + 2];
    double fourthShare = row[k + 3];
    if (firstShare == 0 && secondShare == 0 && thirdShare == 0 && fourthShare == 0) {
      return;
    }
    addTwo(row, firstShare, rows[k], secondShare, rows[k + 1], k + 4);
    addTwo(row, thirdShare, rows[k + 2], fourthShare, rows[k + 3], k + 4);
  }

  private static void addTwo(
      double[] sum, double factor, double[] term, double otherFactor, double[] other, int from) {
    for (int j = from; j < sum.length; j++) {
      sum[j] += factor * term[j] + otherFactor * other[j];
    }
  }

  private static void addMultiple(double[] sum, double factor, double[] term, int from, int to) {
    for (int j = from; j < to; j++) {
      sum[j] += factor * term[j];
    }
  }

  private static double dot(double[] one, double[] other, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += one[j] * other[j];
    }
    return sum;
  }

  private static double sumAfter(double[] row, int diagonal) {
    double sum = 0;
    for (int j = diagonal + 1; j < row.length; j++) {
      sum += row[j];
    }
    return sum;
  }

  private double[] gather(double[] values) {
    double[] local = new double[nodes.length];
    Arrays.setAll(local, i -> values[nodes[i]]);
    return local;
  }

  private void scatter(double[] local, double[] values) {
    for (int i = 0; i < nodes.length; i++) {
      values[nodes[i]] = local[i];
    }
  }
}

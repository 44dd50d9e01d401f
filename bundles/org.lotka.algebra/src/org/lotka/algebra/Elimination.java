package org.lotka.algebra;

/**
 * Gaussian elimination with partial pivoting, for the few unknowns of a Newton step. An entry
 * counts as zero when it has cancelled down to rounding error, which no choice of units affects.
 */
final class Elimination {
  private static final double CANCELLED = 1e-14;

  private final double[] rows;
  private final int size;
  private final int width;
  private final int[] pivotColumns;
  private int rank;
  private int sign = 1;

  /** Brings rows that each end with their right-hand side to echelon form, in place. */
  Elimination(double[] rows, int size) {
    this.rows = rows;
    this.size = size;
    width = size + 1;
    pivotColumns = new int[size];
    for (int column = 0; column < size; column++) {
      swapWithNext(largestIn(column));
      double pivot = rows[rank * width + column];
      if (pivot != 0) {
        sign *= pivot < 0 ? -1 : 1;
        clearBelow(column);
        pivotColumns[rank++] = column;
      }
    }
  }

  int determinantSign() {
    return rank == size ? sign : 0;
  }

  /** Whether {@link #solution} satisfies every row, as it may not when the system is singular. */
  boolean isConsistent() {
    for (int row = rank; row < size; row++) {
      if (rows[row * width + size] != 0) {
        return false;
      }
    }
    return true;
  }

  /** The solution, with zero for each unknown that the rows leave free. */
  double[] solution() {
    double[] solution = new double[size];
    for (int row = rank - 1; row >= 0; row--) {
      int column = pivotColumns[row];
      double rest = rows[row * width + size];
      for (int k = column + 1; k < size; k++) {
        rest -= rows[row * width + k] * solution[k];
      }
      solution[column] = rest / rows[row * width + column];
    }
    return solution;
  }

  private int largestIn(int column) {
    int largest = rank;
    for (int row = rank + 1; row < size; row++) {
      if (Math.abs(rows[row * width + column]) > Math.abs(rows[largest * width + column])) {
        largest = row;
      }
    }
    return largest;
  }

  private void swapWithNext(int row) {
    if (row == rank) {
      return;
    }
    sign = -sign;
    for (int k = 0; k < width; k++) {
      double held = rows[rank * width + k];
      rows[rank * width + k] = rows[row * width + k];
      rows[row * width + k] = held;
    }
  }

  private void clearBelow(int column) {
    for (int row = rank + 1; row < size; row++) {
      double ratio = rows[row * width + column] / rows[rank * width + column];
      for (int k = column; ratio != 0 && k < width; k++) {
        double before = rows[row * width + k];
        double after = before - ratio * rows[rank * width + k];
        rows[row * width + k] = Math.abs(after) < CANCELLED * Math.abs(before) ? 0 : after;
      }
    }
  }
}

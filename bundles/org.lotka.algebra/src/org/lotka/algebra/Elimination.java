package org.lotka.algebra;

/** Gaussian elimination with partial pivoting, for the few unknowns of a Newton step. */
final class Elimination {
  private Elimination() {}

  /**
   * Solves, and overwrites, rows that each end with their right-hand side. A singular system gives
   * values that are not finite.
   */
  static double[] solve(double[] rows, int size) {
    int width = size + 1;
    triangulate(rows, size);
    double[] solution = new double[size];
    for (int row = size - 1; row >= 0; row--) {
      double rest = rows[row * width + size];
      for (int k = row + 1; k < size; k++) {
        rest -= rows[row * width + k] * solution[k];
      }
      solution[row] = rest / rows[row * width + row];
    }
    return solution;
  }

  /** Makes the rows upper triangular, and returns the determinant. */
  static double triangulate(double[] rows, int size) {
    int width = size + 1;
    double determinant = 1;
    for (int column = 0; column < size; column++) {
      int sign = bringPivotUp(rows, size, column) ? -1 : 1;
      determinant *= sign * rows[column * width + column];
      for (int row = column + 1; row < size; row++) {
        double ratio = rows[row * width + column] / rows[column * width + column];
        for (int k = column; k < width; k++) {
          rows[row * width + k] -= ratio * rows[column * width + k];
        }
      }
    }
    return determinant;
  }

  /** Returns whether two rows changed places. */
  private static boolean bringPivotUp(double[] rows, int size, int column) {
    int width = size + 1;
    int pivot = column;
    for (int row = column + 1; row < size; row++) {
      if (Math.abs(rows[row * width + column]) > Math.abs(rows[pivot * width + column])) {
        pivot = row;
      }
    }
    for (int k = column; k < width; k++) {
      double held = rows[column * width + k];
      rows[column * width + k] = rows[pivot * width + k];
      rows[pivot * width + k] = held;
    }
    return pivot != column;
  }
}

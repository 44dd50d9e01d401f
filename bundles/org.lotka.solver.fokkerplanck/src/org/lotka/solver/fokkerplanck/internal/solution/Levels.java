package org.lotka.solver.fokkerplanck.internal.solution;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Solutions on ever finer grids, and the error estimates that their differences give.
 *
 * @param cutOff the share of the answer that may lie beyond the finest grid's edges
 */
public record Levels<S extends Solution>(List<S> solutions, double cutOff) {
  private static final int LEVELS_COMPARED = 3;

  /** Two grids can agree by chance, so the change before counts too, at this share. */
  private static final double EARLIER_CHANGE = 0.125;

  public S finest() {
    return solutions.get(solutions.size() - 1);
  }

  /** The largest relative error among the essential quantities and the density itself. */
  public double error() {
    if (solutions.size() < LEVELS_COMPARED) {
      return Double.POSITIVE_INFINITY;
    }
    double worst = finest().flaw();
    for (String name : finest().essentials().keySet()) {
      double value = finest().essentials().get(name);
      worst =
          Math.max(worst, error(lastValues(solution -> solution.essentials().get(name))) / value);
      if (!(value > 0)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
  }

  /** The relative error of the side result, or of the figure if that is worse. */
  public double sideError() {
    double value = Math.abs(finest().sideResult());
    return Math.max(
        finest().sideFlaw(), value == 0 ? 0 : error(lastValues(Solution::sideResult)) / value);
  }

  /** A quantity on each of the grids that are compared, the finest last. */
  public double[] lastValues(ToDoubleFunction<S> quantity) {
    return solutions.stream()
        .skip(solutions.size() - LEVELS_COMPARED)
        .mapToDouble(quantity)
        .toArray();
  }

  /** The absolute error of the last of the {@link #lastValues}. */
  public double error(double[] values) {
    return cutOff * Math.abs(values[2])
        + Math.max(
            Math.abs(values[2] - values[1]), EARLIER_CHANGE * Math.abs(values[1] - values[0]));
  }
}

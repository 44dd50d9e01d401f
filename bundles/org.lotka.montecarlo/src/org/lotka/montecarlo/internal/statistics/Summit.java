package org.lotka.montecarlo.internal.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Locates the top of a sampled curve by fitting a polynomial to the logarithm of its upper part.
 * The part is chosen once, so the place varies smoothly with the curve, as the jackknife needs.
 */
public final class Summit {
  private static final double UPPER_PART = 0.5;
  private static final int POINTS_FOR_QUARTIC = 7;
  private static final int SEARCH_POINTS = 200;
  private static final int MOST_EVALUATIONS = 500;

  private final int first;
  private final int last;
  private final DecompositionSolver fit;

  /** Chooses the part around the highest of at least three evenly spaced values. */
  public Summit(double[] curve) {
    int top = Math.max(1, Math.min(curve.length - 2, highest(curve)));
    int low = top - 1;
    int high = top + 1;
    while (low > 0 && curve[low - 1] > UPPER_PART * curve[top]) {
      low--;
    }
    while (high < curve.length - 1 && curve[high + 1] > UPPER_PART * curve[top]) {
      high++;
    }
    first = low;
    last = high;
    int points = last - first + 1;
    double[][] powers = new double[points][points < POINTS_FOR_QUARTIC ? 3 : 5];
    for (int i = 0; i < points; i++) {
      double place = 2.0 * i / (points - 1) - 1;
      Arrays.setAll(powers[i], power -> Math.pow(place, power));
    }
    fit = new QRDecomposition(MatrixUtils.createRealMatrix(powers)).getSolver();
  }

  public static int highest(double[] curve) {
    return IntStream.range(0, curve.length).reduce((a, b) -> curve[b] > curve[a] ? b : a).orElse(0);
  }

  /** The fractional index of the top of a like curve, or NaN if it is not positive there. */
  public double place(double[] curve) {
    double[] logarithms = Arrays.stream(curve, first, last + 1).map(Math::log).toArray();
    if (!Arrays.stream(logarithms).allMatch(Double::isFinite)) {
      return Double.NaN;
    }
    var shape = new PolynomialFunction(fit.solve(new ArrayRealVector(logarithms)).toArray());
    return first + (last - first) * (top(shape) + 1) / 2;
  }

  /** Searches a grid first, because a quartic may have two tops. */
  private static double top(PolynomialFunction shape) {
    double spacing = 2.0 / SEARCH_POINTS;
    double[] heights =
        IntStream.rangeClosed(0, SEARCH_POINTS)
            .mapToDouble(i -> shape.value(i * spacing - 1))
            .toArray();
    double near = highest(heights) * spacing - 1;
    return new BrentOptimizer(1e-8, 1e-9)
        .optimize(
            new MaxEval(MOST_EVALUATIONS),
            new UnivariateObjectiveFunction(shape),
            GoalType.MAXIMIZE,
            new SearchInterval(Math.max(-1, near - spacing), Math.min(1, near + spacing)))
        .getPoint();
  }
}

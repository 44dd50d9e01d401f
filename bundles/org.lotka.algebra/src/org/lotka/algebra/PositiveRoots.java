package org.lotka.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The isolated roots of a square system at which every unknown is positive, found by Newton's
 * method from starts spread over many decades. A search cannot prove that it has found them all.
 */
public final class PositiveRoots {
  private static final int STARTS_PER_UNKNOWN = 32;
  private static final int MOST_STARTS = 256;
  private static final int MOST_ITERATIONS = 80;
  private static final double LARGEST_RATIO = 30;
  private static final double SETTLED = 1e-11;
  private static final double SAME_ROOT = 1e-6;

  private final int size;
  private final Evaluator valuesAndSlopes;

  /** The residuals may hold the unknowns and the given parameters. */
  public PositiveRoots(List<Expression> residuals, List<String> unknowns, List<String> parameters) {
    size = unknowns.size();
    List<Expression> outputs = new ArrayList<>();
    for (Expression residual : residuals) {
      unknowns.forEach(unknown -> outputs.add(residual.derivative(unknown)));
      outputs.add(residual);
    }
    List<String> inputs = new ArrayList<>(unknowns);
    inputs.addAll(parameters);
    valuesAndSlopes = Evaluator.of(outputs, inputs);
  }

  /** The roots, in rising order of the first unknown. */
  public List<double[]> all(double... parameters) {
    List<double[]> roots = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(1);
    int starts = Math.min(MOST_STARTS, STARTS_PER_UNKNOWN * size);
    for (int i = 0; i < starts; i++) {
      double decades = 11.0 * i / starts;
      double[] start = random.doubles(size, -1, 1).map(r -> Math.pow(10, r * decades)).toArray();
      near(start, parameters)
          .filter(root -> roots.stream().noneMatch(known -> isSame(known, root)))
          .ifPresent(roots::add);
    }
    roots.sort(Arrays::compare);
    return roots;
  }

  /** The root that Newton's method reaches from a positive start, if it reaches one. */
  public Optional<double[]> near(double[] start, double... parameters) {
    double[] point = inputs(start, parameters);
    double[] system = new double[size * (size + 1)];
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      valuesAndSlopes.evaluateInto(point, system);
      double[] step = Elimination.solve(system, size);
      double change = 0;
      for (int i = 0; i < size; i++) {
        double ratio = 1 - step[i] / point[i];
        change = Math.max(change, Math.abs(ratio - 1));
        point[i] *= Math.max(1 / LARGEST_RATIO, Math.min(LARGEST_RATIO, ratio));
      }
      if (change < SETTLED) {
        return Optional.of(Arrays.copyOf(point, size));
      }
      if (!Double.isFinite(change)) {
        break;
      }
    }
    return Optional.empty();
  }

  /** The determinant of the residuals' Jacobian, whose sign tells a saddle from a node or focus. */
  public double determinant(double[] point, double... parameters) {
    double[] system = valuesAndSlopes.evaluate(inputs(point, parameters));
    return Elimination.triangulate(system, size);
  }

  private double[] inputs(double[] point, double[] parameters) {
    double[] inputs = Arrays.copyOf(point, size + parameters.length);
    System.arraycopy(parameters, 0, inputs, size, parameters.length);
    return inputs;
  }

  private boolean isSame(double[] one, double[] other) {
    return IntStream.range(0, size).allMatch(i -> Math.abs(one[i] / other[i] - 1) < SAME_ROOT);
  }
}

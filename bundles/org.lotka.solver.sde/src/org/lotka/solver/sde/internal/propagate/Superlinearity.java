package org.lotka.solver.sde.internal.propagate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotka.algebra.Evaluator;
import org.lotka.algebra.Expression;
import org.lotka.api.model.Dynamics;

/**
 * How fast rates per head grow as the densities get large or small. An explicit step of fixed
 * length diverges where they grow without bound (Hutzenthaler, Jentzen and Kloeden 2011).
 */
final class Superlinearity {
  /** A logarithm, as in Gompertz's law, measures a degree of 0.01 between the two scales. */
  static final double SLACK = 0.1;

  /** Far beyond any carrying capacity or half-saturation, in whatever units. */
  private static final double SCALE = 1e25;

  /** A density or a time at which no term is likely to vanish. */
  private static final double ORDINARY = 0.37;

  private final Dynamics dynamics;
  private final int inputs;
  private final Evaluator rates;
  private final boolean divides;

  /** If it divides, the rate of a species that is kept as its density is divided by that. */
  private Superlinearity(Dynamics dynamics, List<Expression> formulas, boolean divides) {
    this.dynamics = dynamics;
    this.divides = divides;
    List<String> names =
        Stream.concat(
                dynamics.species().stream(),
                formulas.stream().flatMap(rate -> rate.symbols().stream()))
            .distinct()
            .toList();
    inputs = names.size();
    rates = Evaluator.of(formulas, names);
  }

  /**
   * The highest power of the scale among some rates of the coordinates, as each species grows
   * alone, as all grow together, and as one that cannot reach zero dwindles. The logistic equation
   * has 1.
   */
  static double degree(Dynamics dynamics, List<Expression> field) {
    Superlinearity probe = new Superlinearity(dynamics, field, true);
    int size = field.size();
    double highest = largest(probe.degrees(k -> k < size, SCALE));
    for (int i = 0; i < size; i++) {
      int moved = i;
      highest = Math.max(highest, probe.degrees(k -> k == moved, SCALE)[i]);
      if (dynamics.isLogarithmic(i)) {
        highest = Math.max(highest, largest(probe.degrees(k -> k == moved, 1 / SCALE)));
      }
    }
    return highest;
  }

  /**
   * Whether some species raise each other's growth per head without bound, round a loop, as
   * mutualists do. They may then explode in finite time, which a fixed step can turn into a crash.
   */
  static boolean hasRunawayFeedback(Dynamics dynamics, List<Expression> drift) {
    int size = drift.size();
    List<Expression> growth =
        IntStream.range(0, size)
            .mapToObj(
                i -> dynamics.isLogarithmic(i) ? drift.get(i) : dynamics.slope(drift.get(i), i))
            .toList();
    Superlinearity probe = new Superlinearity(dynamics, growth, false);
    BitSet[] raises = new BitSet[size];
    for (int k = 0; k < size; k++) {
      int moved = k;
      double[] far = probe.perHead(i -> i == moved, SCALE * SCALE);
      double[] degrees = degrees(probe.perHead(i -> i == moved, SCALE), far);
      raises[k] = new BitSet();
      IntStream.range(0, size)
          .filter(i -> degrees[i] > SLACK && far[i] > 0)
          .forEach(raises[k]::set);
    }
    // The transitive closure: whom each species raises by way of the others.
    for (int via = 0; via < size; via++) {
      for (BitSet raised : raises) {
        if (raised.get(via)) {
          raised.or(raises[via]);
        }
      }
    }
    return IntStream.range(0, size).anyMatch(i -> raises[i].get(i));
  }

  private double[] degrees(IntPredicate moved, double scale) {
    return degrees(perHead(moved, scale), perHead(moved, scale * scale));
  }

  private static double[] degrees(double[] near, double[] far) {
    double[] degrees = new double[near.length];
    for (int i = 0; i < degrees.length; i++) {
      double degree =
          Double.isInfinite(far[i])
              ? Double.POSITIVE_INFINITY
              : Math.log(Math.abs(far[i] / near[i])) / Math.log(SCALE);
      degrees[i] = Double.isNaN(degree) ? 0 : degree;
    }
    return degrees;
  }

  private double[] perHead(IntPredicate moved, double scale) {
    double[] point = new double[inputs];
    // Unequal densities keep terms from cancelling.
    Arrays.setAll(point, k -> ORDINARY * Math.sqrt(k + 1) * (moved.test(k) ? scale : 1));
    double[] values = rates.evaluate(point);
    Arrays.setAll(values, i -> values[i] / (divides && !dynamics.isLogarithmic(i) ? point[i] : 1));
    return values;
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).max().orElse(0);
  }
}

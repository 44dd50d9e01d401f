package org.lotka.solver.sde.internal.propagate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private final List<Expression> formulas;
  private final boolean divides;

  /** The rates as each species alone grows. Both questions ask for them. */
  private final Map<Integer, Probe> alone = new HashMap<>();

  /** Rates per head at a scale, and at its square. */
  private record Probe(double[] near, double[] far) {}

  /** Of some rates of the coordinates. */
  Superlinearity(Dynamics dynamics, List<Expression> field) {
    this(dynamics, field, true);
  }

  /** If it divides, the rate of a species that is kept as its density is divided by that. */
  private Superlinearity(Dynamics dynamics, List<Expression> formulas, boolean divides) {
    this.formulas = formulas;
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

  /** Whether a drift has a higher {@link #degree}, or can explode. */
  boolean isBeyond(double degree) {
    return degree() > degree + SLACK || hasRunawayFeedback();
  }

  /**
   * The highest power of the scale among the rates, as each species grows alone, as all grow
   * together, and as one that cannot reach zero dwindles. The logistic equation has 1.
   */
  double degree() {
    int size = formulas.size();
    double highest = largest(degrees(probe(k -> k < size, SCALE)));
    for (int i = 0; i < size; i++) {
      int moved = i;
      highest = Math.max(highest, degrees(alone(i))[i]);
      if (dynamics.isLogarithmic(i)) {
        highest = Math.max(highest, largest(degrees(probe(k -> k == moved, 1 / SCALE))));
      }
    }
    return highest;
  }

  /**
   * Whether some species raise each other's growth per head without bound, round a loop, as
   * mutualists do. They may then explode in finite time, which a fixed step can turn into a crash.
   */
  private boolean hasRunawayFeedback() {
    int size = formulas.size();
    Superlinearity growth = growthPerHead();
    BitSet[] raises = new BitSet[size];
    for (int k = 0; k < size; k++) {
      double[] far = growth.alone(k).far();
      double[] degrees = degrees(growth.alone(k));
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

  /** That of a species in logarithms is its coordinate's rate. */
  private Superlinearity growthPerHead() {
    if (IntStream.range(0, formulas.size()).allMatch(dynamics::isLogarithmic)) {
      return this;
    }
    List<Expression> growth =
        IntStream.range(0, formulas.size())
            .mapToObj(
                i ->
                    dynamics.isLogarithmic(i)
                        ? formulas.get(i)
                        : dynamics.slope(formulas.get(i), i))
            .toList();
    return new Superlinearity(dynamics, growth, false);
  }

  private Probe alone(int species) {
    return alone.computeIfAbsent(species, any -> probe(k -> k == species, SCALE));
  }

  private Probe probe(IntPredicate moved, double scale) {
    return new Probe(perHead(moved, scale), perHead(moved, scale * scale));
  }

  private static double[] degrees(Probe probe) {
    double[] near = probe.near();
    double[] far = probe.far();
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

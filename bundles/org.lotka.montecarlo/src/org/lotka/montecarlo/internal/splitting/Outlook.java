package org.lotka.montecarlo.internal.splitting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.lotka.algebra.Expression;
import org.lotka.algebra.Function;
import org.lotka.analysis.NoiseMeans;
import org.lotka.api.model.Dynamics;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.noise.Calculus;
import org.lotka.montecarlo.internal.ensemble.Laboratory;
import org.lotka.montecarlo.internal.ensemble.Purpose;
import org.lotka.montecarlo.internal.ensemble.Setup;
import org.lotka.montecarlo.internal.ensemble.Stepping;
import org.lotka.montecarlo.internal.ensemble.Survey;
import org.lotka.montecarlo.internal.passage.Barrier;
import org.lotka.solver.sde.Formulas;
import org.lotka.solver.sde.PathBlock;

/**
 * The progress coordinate. It follows a state onward without noise, for about a cycle, and finds
 * the closest approach to the target, in units of the spread that noise adds by then. So a path on
 * a wide orbit counts as near a low prey density even while its prey is at a peak. A poor
 * coordinate costs precision, but biases nothing.
 */
final class Outlook {
  private static final double CYCLES_AHEAD = 1.1;
  private static final double RELAXATIONS_AHEAD = 2;
  private static final int STEPS_PER_GLANCE = 4;
  private static final int MOST_GLANCES = 200;
  private static final int SURVEYED_PATHS = 256;
  private static final double LEAST_SPREAD = 0.01;

  private final Dynamics dynamics;
  private final List<Barrier> barriers;
  private final List<Expression> drift;
  private final double interval;

  /** For each barrier, the standard deviation of its distance after each glance. */
  private final double[][] spreads;

  Outlook(Laboratory laboratory, List<Barrier> barriers, double step) {
    Setup setup = laboratory.setup();
    this.barriers = barriers;
    dynamics = setup.dynamics();
    drift =
        NoiseMeans.absorbed(setup.question().ecosystem())
            .toOptional()
            .map(Dynamics::of)
            .orElse(dynamics)
            .drift(Calculus.ITO);
    double ahead =
        Math.min(
            CYCLES_AHEAD * setup.scales().cycle(),
            Math.max(setup.scales().cycle() / 4, RELAXATIONS_AHEAD * setup.scales().relaxation()));
    long stride =
        (long)
            Math.max(
                Math.max(1, STEPS_PER_GLANCE * setup.scales().step() / step),
                ahead / step / MOST_GLANCES);
    interval = stride * step;
    long[] steps =
        IntStream.rangeClosed(1, (int) Math.ceil(ahead / interval))
            .mapToLong(glance -> glance * stride)
            .toArray();
    Stepping stepping = setup.stepping(Purpose.SURVEY, step).from(setup.centre());
    Survey survey =
        Survey.take(
            laboratory,
            stepping,
            SURVEYED_PATHS,
            barriers.stream().map(Barrier::distance).toList(),
            steps);
    spreads =
        IntStream.range(0, barriers.size())
            .mapToObj(barrier -> spreads(survey, barrier, steps.length))
            .toArray(double[][]::new);
  }

  /** How far it looks ahead. */
  double reach() {
    return interval * spreads[0].length;
  }

  /** An action that writes each lane's remoteness from the target into an array. */
  Runnable on(PathBlock block, double[] remoteness) {
    double[][] state =
        dynamics.species().stream().map(any -> block.newArray()).toArray(double[][]::new);
    int[] glance = {0};
    Runnable advance = glance(block, state, glance, remoteness);
    return () -> {
      Arrays.fill(remoteness, Double.POSITIVE_INFINITY);
      for (int i = 0; i < state.length; i++) {
        System.arraycopy(block.coordinates(i), 0, state[i], 0, state[i].length);
      }
      for (glance[0] = 0; glance[0] < spreads[0].length; glance[0]++) {
        advance.run();
      }
    };
  }

  /** One step of the midpoint rule, and a look at the distances. NaN is never the closest. */
  private Runnable glance(PathBlock block, double[][] state, int[] glance, double[] remoteness) {
    Formulas formulas = block.formulas();
    Expression now =
        Expression.symbol(Ecosystem.TIME).plus(formulas.variable(() -> glance[0] * interval));
    List<Expression> before = Arrays.stream(state).map(formulas::read).toList();
    List<Expression> midway = moved(before, at(before, now), interval / 2);
    List<Expression> after =
        moved(before, at(midway, now.plus(Expression.of(interval / 2))), interval);
    for (int i = 0; i < state.length; i++) {
      formulas.set(state[i], after.get(i));
    }
    Map<String, Expression> arrived = at(Arrays.stream(state).map(formulas::read).toList(), now);
    Expression closest = formulas.read(remoteness);
    for (int i = 0; i < barriers.size(); i++) {
      double[] spread = spreads[i];
      Expression gap =
          barriers
              .get(i)
              .distance()
              .substitute(arrived)
              .times(formulas.variable(() -> 1 / spread[glance[0]]));
      closest = formulas.ifLess(gap, closest, gap, closest);
    }
    return formulas.set(remoteness, closest).compile();
  }

  private List<Expression> moved(
      List<Expression> from, Map<String, Expression> where, double time) {
    return IntStream.range(0, from.size())
        .mapToObj(i -> from.get(i).plus(drift.get(i).substitute(where).times(time)))
        .toList();
  }

  private Map<String, Expression> at(List<Expression> coordinates, Expression time) {
    Map<String, Expression> values = new HashMap<>(Map.of(Ecosystem.TIME, time));
    for (int i = 0; i < coordinates.size(); i++) {
      Expression coordinate = coordinates.get(i);
      values.put(
          dynamics.species().get(i),
          dynamics.isLogarithmic(i) ? Function.EXP.of(coordinate) : coordinate);
    }
    return values;
  }

  private static double[] spreads(Survey survey, int barrier, int glances) {
    double[] spreads = new double[glances];
    double widest = 0;
    for (int glance = 0; glance < glances; glance++) {
      double spread = Math.sqrt(StatUtils.variance(survey.across(barrier, glance)));
      widest = spread > widest ? spread : widest;
      spreads[glance] = widest;
    }
    double least = widest > 0 ? LEAST_SPREAD * widest : 1;
    return Arrays.stream(spreads).map(spread -> Math.max(least, spread)).toArray();
  }
}

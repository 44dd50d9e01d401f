package org.lotka.solver.sde.internal.step;

import java.util.Map;
import org.lotka.algebra.Expression;
import org.lotka.api.model.Ecosystem;
import org.lotka.solver.sde.internal.kernel.Elementary;
import org.lotka.solver.sde.internal.kernel.Graph;
import org.lotka.solver.sde.internal.kernel.Scope;
import org.lotka.solver.sde.internal.kernel.Value;

/**
 * What zero does to a species that can reach it. A path that touches zero within a step, as judged
 * by the lowest point of a Brownian bridge, stays there unless there is an inflow. Cutting off only
 * the steps that end below zero would miss extinctions and raise the mean.
 */
final class ZeroBoundary {
  /** More than a mere trace of the species gains or loses, and less than any real inflow. */
  private static final double NEGLIGIBLE = 1e-45;

  private final int species;
  private final Expression inflow;
  private final Expression variance;
  private final boolean reflects;

  /** The rate is the species' own right-hand side, without noise or any correction for it. */
  ZeroBoundary(Equations equations, int species, Expression rate) {
    this.species = species;
    Expression size = Expression.symbol(SymbolicStep.SIZE);
    Expression midway = Expression.symbol(Ecosystem.TIME).plus(size.times(0.5));
    Expression gain = rate.substitute(Map.of(Ecosystem.TIME, midway)).times(size);
    Expression spread = Expression.ZERO;
    for (int noise : equations.noises().toArray()) {
      Expression response = equations.response(noise, species);
      if (equations.isColoured(noise)) {
        gain = gain.plus(response.times(Expression.symbol(StepPlan.integralName(noise))));
      } else if (equations.powerAtZero(noise, species) < 1) {
        spread = spread.plus(response.times(response).times(equations.intensity(noise)));
      }
    }
    String name = equations.dynamics().species().get(species);
    inflow = gain.bind(Map.of(name, Populations.TRACE));
    variance = spread.times(size);
    reflects = !spread.bind(Map.of(name, 0.0)).isZero();
  }

  /** Whether noise can carry the species to zero and back within a step. */
  boolean needsBridge() {
    return !variance.isZero();
  }

  /** Stores the density that a step's proposal comes to, and any extinction on the way. */
  void apply(Scope scope, Populations populations, Value proposal, Value uniform) {
    Graph graph = scope.graph();
    Value zero = graph.constant(0);
    Value before = graph.load(populations.densities(species));
    Value gain = scope.valueOf(inflow);
    Value lowest =
        needsBridge()
            ? bridgeMinimum(before, proposal, scope.valueOf(variance), uniform)
            : proposal;
    Value revived = gain.times(0.5);
    if (reflects) {
      revived = zero.ifLess(scope.valueOf(variance), proposal.minus(lowest), revived);
    }
    Value fed = lowest.ifLess(graph.constant(-NEGLIGIBLE), revived, proposal.atLeast(zero));
    Value least = graph.constant(Double.MIN_NORMAL);
    Value unfed = before.ifLess(least, zero, lowest.ifLess(least, zero, proposal));
    Value after = graph.constant(NEGLIGIBLE).ifLess(gain, fed, unfed);

    Value share = before.over(before.plus(Elementary.abs(proposal)).plus(least));
    Value step = scope.valueOf(Expression.symbol(SymbolicStep.SIZE));
    Value when = share.timesPlus(step, graph.load(populations.times()));
    Value never = graph.constant(Double.POSITIVE_INFINITY);
    populations.storeExtinction(graph, species, lowest.ifLess(least, when, never));
    populations.store(graph, species, after);
  }

  /** Inverts P(minimum < m) = exp(-2 (a - m)(b - m)/variance) for a bridge from a to b. */
  private static Value bridgeMinimum(Value a, Value b, Value variance, Value uniform) {
    Value gap = b.minus(a);
    Value excess = variance.times(-2).times(Elementary.log(uniform));
    Value root = gap.times(gap).plus(excess).sqrt();
    // The form (a + b - root)/2 would lose a small end to rounding beside a large one.
    Value depth = excess.over(root.plus(Elementary.abs(gap)).plus(Double.MIN_NORMAL)).times(0.5);
    return b.atMost(a).minus(depth);
  }
}

package org.lotka.solver.sde.internal.propagate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotka.algebra.Binary;
import org.lotka.algebra.Conditional;
import org.lotka.algebra.Expression;
import org.lotka.algebra.Function;
import org.lotka.algebra.Operator;
import org.lotka.algebra.Unary;
import org.lotka.api.model.Dynamics;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.model.Event;
import org.lotka.api.noise.Calculus;
import org.lotka.api.noise.ImpulseNoise;
import org.lotka.api.noise.WhiteNoise;
import org.lotka.solver.sde.internal.kernel.ElementaryFunctions;
import org.lotka.solver.sde.internal.kernel.Graph;
import org.lotka.solver.sde.internal.kernel.Scope;
import org.lotka.solver.sde.internal.kernel.Value;
import org.lotka.solver.sde.internal.step.PathStates;
import org.lotka.solver.sde.internal.step.SdeTerms;

/**
 * Adaptive time-stepping: which paths must take a step in parts, and how long each part may be. The
 * length follows from the state at the part's start, so it cannot bias the noise (Fang and Giles
 * 2020). Equations whose rates stay within bounds get no control, and pay nothing.
 */
public final class StepSizeControl {
  /**
   * A sub-step times the local rate. Heun's error is then 0.2% for each factor e; tuned on the
   * quantiles of dx = x(1 + x) dt + x^2 dW.
   */
  private static final double TOLERANCE = 0.1;

  /**
   * A whole step is kept while its product with the rate is below 1, where halving it shows its
   * error.
   */
  private static final double NOISE_WEIGHT_IN_STEP = 4;

  private static final double NOISE_WEIGHT_IN_SUBSTEP = 2;

  /**
   * A sub-step ends this many variances short of an event's threshold, which 1 in 2000 still cross.
   */
  private static final double VARIANCES_SHORT = 12;

  /** The share of a step to which the time of a conditional event is found. */
  private static final double EVENT_RESOLUTION = 0x1p-14;

  /** The trapezoidal rule's relative error on a pulse whose shape bends between its breakpoints. */
  private static final double SHAPE_TOLERANCE = 1e-3;

  private static final double MOST_CUTS_FOR_SHAPE = 64;

  /** Where a shape is compared with its chord: off centre, where an odd one would agree with it. */
  private static final double PROBE = 0.382;

  private static final Expression NEVER = Expression.of(Double.MAX_VALUE);
  private static final Expression TINY = Expression.of(Double.MIN_NORMAL);

  private final Dynamics dynamics;
  private final List<Expression> drift;
  private final LocalRates rates;
  private final List<Expression> shapes = new ArrayList<>();
  private final Optional<Expression> timeToEvent;

  private StepSizeControl(
      Dynamics dynamics, List<Expression> drift, LocalRates rates, boolean hasBreakpoints) {
    this.dynamics = dynamics;
    this.drift = drift;
    this.rates = rates;
    for (int i = 0; hasBreakpoints && i < drift.size(); i++) {
      Stream.of(drift.get(i), dynamics.diffusion(i, i))
          .filter(shape -> !shape.derivative(Ecosystem.TIME).derivative(Ecosystem.TIME).isZero())
          .forEach(shapes::add);
    }
    timeToEvent =
        dynamics.events().stream()
            .flatMap(
                event ->
                    event.trigger() instanceof Event.When when
                        ? Stream.of(when.condition())
                        : Stream.empty())
            .map(
                condition ->
                    new Conditional(condition, NEVER, timeUntil(condition, true)).toExpression())
            .reduce(Operator.MIN::of);
  }

  /**
   * The control, if the equations need one: where noise grows with the state, where the drift is
   * steeper than logistic or can explode, or where something may throw a path far from its usual
   * rates.
   */
  public static Optional<StepSizeControl> of(SdeTerms terms) {
    Dynamics dynamics = terms.dynamics();
    List<Expression> drift = dynamics.forcedDrift(Calculus.ITO);
    boolean hasBreakpoints = terms.timeStructure().hasBreakpoints();
    // Impulses that are too strong to have a spectrum are not small kicks.
    boolean kicked =
        dynamics.noises().stream()
            .anyMatch(
                noise -> noise instanceof ImpulseNoise && noise.spectrum().toOptional().isEmpty());
    boolean needed =
        hasBreakpoints
            || !dynamics.events().isEmpty()
            || new Superlinearity(dynamics, drift).isBeyond(kicked ? 0 : 1)
            || !terms.isAdditive()
                && IntStream.range(0, dynamics.noises().size())
                    .filter(j -> dynamics.noises().get(j) instanceof WhiteNoise)
                    .anyMatch(
                        j ->
                            new Superlinearity(dynamics, dynamics.forcedResponse(j)).degree()
                                > Superlinearity.SLACK);
    return needed
        ? Optional.of(
            new StepSizeControl(dynamics, drift, LocalRates.of(dynamics, drift), hasBreakpoints))
        : Optional.empty();
  }

  /** The control of a linearly implicit scheme, which follows only what has not settled. */
  static StepSizeControl ofImplicit(SdeTerms terms) {
    Dynamics dynamics = terms.dynamics();
    List<Expression> drift = dynamics.forcedDrift(Calculus.ITO);
    LocalRates rates =
        new LocalRates(
            UnsettledRate.of(dynamics, drift),
            LocalRates.of(dynamics, drift).noiseStiffness(),
            Expression.ZERO);
    return new StepSizeControl(dynamics, drift, rates, terms.timeStructure().hasBreakpoints());
  }

  /** 1 where a whole step would be too long, and else 0. */
  Value needsSubsteps(PathStates states, Scope scope, Value size) {
    states.lookPastBreakpoint(scope);
    Value one = size.like(1.0);
    Value rate =
        states.valueOf(
            scope, rates.stiffness().plus(rates.noiseStiffness().times(NOISE_WEIGHT_IN_STEP)));
    Value stiff = one.ifLess(rate.times(size), one, size.like(0.0));
    return timeToEvent
        .map(time -> states.valueOf(scope, time).ifLess(size, one, stiff))
        .orElse(stiff);
  }

  /**
   * The longest sub-step; or 0 or NaN where the rates overflow, and nothing can save the path.
   *
   * @param size that of the whole step
   * @param coarseness a factor on the tolerances
   */
  Value longestSubstep(
      PathStates states, Scope scope, Subdivision.Clocks clocks, Value size, Value coarseness) {
    Graph graph = scope.graph();
    Value now = graph.load(states.times());
    Value stop = graph.load(clocks.stops());
    Value margin = PathStates.margin(stop);
    Value gap = stop.minus(now);
    List<Value> probes =
        List.of(stop.minus(margin), gap.timesPlus(gap.like(PROBE), now), now.plus(margin));
    Expression rate =
        rates
            .stiffness()
            .plus(rates.growth())
            .plus(rates.noiseStiffness().times(NOISE_WEIGHT_IN_SUBSTEP));
    Value fastest = graph.constant(0);
    List<List<Value>> samples = new ArrayList<>();
    for (Value time : probes) {
      scope.define(Ecosystem.TIME, time);
      fastest = states.valueOf(scope, rate).atLeast(fastest);
      samples.add(shapes.stream().map(shape -> states.valueOf(scope, shape)).toList());
    }
    Value longest = coarseness.times(TOLERANCE).over(fastest);
    Value shortest =
        stop.minus(graph.load(clocks.departures()))
            .times(coarseness.times(1 / MOST_CUTS_FOR_SHAPE));
    for (int k = 0; k < shapes.size(); k++) {
      Value share =
          shareThatFollows(samples.get(2).get(k), samples.get(1).get(k), samples.get(0).get(k));
      longest = longest.atMost(gap.times(share).times(coarseness).atLeast(shortest));
    }
    return timeToEvent.isEmpty()
        ? longest
        : longest.atMost(
            states.valueOf(scope, timeToEvent.get()).atLeast(size.times(EVENT_RESOLUTION)));
  }

  /** The share of a stretch over which a straight line follows a shape, from three values of it. */
  private static Value shareThatFollows(Value first, Value probed, Value last) {
    Value bend =
        ElementaryFunctions.abs(probed.minus(first.times(1 - PROBE).plus(last.times(PROBE))));
    Value height =
        ElementaryFunctions.abs(first)
            .atLeast(ElementaryFunctions.abs(probed))
            .atLeast(ElementaryFunctions.abs(last));
    return height.times(SHAPE_TOLERANCE).over(bend).sqrt();
  }

  /**
   * A time within which a condition is most unlikely to take a truth value; 0 if it has that now.
   */
  private Expression timeUntil(Expression condition, boolean truth) {
    if (condition instanceof Unary unary && unary.function() == Function.NOT) {
      return timeUntil(unary.argument(), !truth);
    }
    Expression wait = NEVER;
    if (condition instanceof Binary binary && binary.operator().isComparison()) {
      wait = timeToZero(binary.left().minus(binary.right()));
    } else if (condition instanceof Binary binary && binary.operator().isCondition()) {
      boolean needsBoth = (binary.operator() == Operator.AND) == truth;
      return (needsBoth ? Operator.MAX : Operator.MIN)
          .of(timeUntil(binary.left(), truth), timeUntil(binary.right(), truth));
    }
    return Operator.GUARD.of(truth ? Function.NOT.of(condition) : condition, wait);
  }

  /** A level in the time alone is a breakpoint, and needs no search. */
  private Expression timeToZero(Expression level) {
    if (dynamics.species().stream().noneMatch(level.symbols()::contains)) {
      return NEVER;
    }
    Expression speed = level.derivative(Ecosystem.TIME);
    Expression variance = Expression.ZERO;
    for (int i = 0; i < drift.size(); i++) {
      Expression slope = dynamics.slope(level, i);
      speed = speed.plus(slope.times(drift.get(i)));
      for (int k = 0; !slope.isZero() && k < drift.size(); k++) {
        variance =
            variance.plus(slope.times(dynamics.slope(level, k)).times(dynamics.diffusion(i, k)));
      }
    }
    // As rates, so that a level that stands still at zero never stalls its path.
    Expression distance = Function.ABS.of(level).plus(TINY);
    Expression rate =
        Function.ABS
            .of(speed)
            .times(2)
            .plus(variance.times(VARIANCES_SHORT).over(distance))
            .over(distance);
    return Expression.ONE.over(rate.plus(TINY));
  }
}

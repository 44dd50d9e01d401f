package org.lotka.solver.sde.internal.scheme;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.lotka.algebra.Expression;
import org.lotka.api.noise.Calculus;
import org.lotka.api.scheme.Order;
import org.lotka.api.scheme.Scheme;
import org.lotka.api.scheme.Stage;
import org.lotka.api.scheme.Step;
import org.osgi.service.component.annotations.Component;

/**
 * A symmetric splitting by species: each moves in its turn while the others stand still. In
 * logarithms that is symplectic for the classic model, so the energy has no drift of the scheme's
 * own to compete with a weak damping. It is the two-stage method of McLachlan (1995).
 */
@Component
public final class Leapfrog implements Scheme {
  /** The share of the outer turns at which a small orbit's shape has no error of second order. */
  private static final double OUTER = (3 - Math.sqrt(5)) / 4;

  @Override
  public String name() {
    return "leapfrog";
  }

  @Override
  public String summary() {
    return "Moves the species in turn, which keeps closed orbits closed and allows long steps.";
  }

  @Override
  public Calculus calculus() {
    return Calculus.STRATONOVICH;
  }

  @Override
  public Order additiveOrder() {
    return new Order(2, 1);
  }

  @Override
  public Order multiplicativeOrder() {
    return new Order(1, 1);
  }

  @Override
  public List<Expression> advance(Step step) {
    // Additive noise reaches the first species after its first turn, which is close to a Gauss
    // point of its own damping. All other noise comes at the ends, where the orbits are true.
    IntPredicate inner = species -> species == 0 && step.isAdditive();
    Turns turns = new Turns(step);
    turns.kick(step::earlyIncrement, 0, inner.negate());
    turns.move(0, 0, OUTER);
    turns.kick(step::earlyIncrement, 0, inner);
    turns.moveOthers(0, OUTER, 0.5);
    turns.move(0, OUTER, 1 - OUTER);
    turns.moveOthers(0.5, 1 - OUTER, 1);
    turns.kick(step::lateIncrement, 1, inner);
    turns.move(0, 1 - OUTER, 1);
    turns.kick(step::lateIncrement, 1, inner.negate());
    return turns.coordinates;
  }

  /** The state as the species take their turns. */
  private static final class Turns {
    private final Step step;
    private List<Expression> coordinates;

    Turns(Step step) {
      this.step = step;
      coordinates = step.each(step.start()::coordinate);
    }

    /** Moves one species between two shares of the step, by its Taylor series to third order. */
    void move(int species, double from, double to) {
      Stage stage = step.stage(coordinates, (from + to) / 2);
      Expression length = step.size().times(to - from);
      Expression drift = stage.drift(species);
      Expression slope = stage.slope(drift, species);
      // The curvature is dear, and in an outer turn it weighs a thirtieth of the middle one's.
      Expression curvature = to - from < 0.25 ? Expression.ZERO : stage.slope(slope, species);
      Expression third = slope.times(slope).plus(curvature.times(drift));
      Expression second = slope.plus(length.times(1.0 / 3).times(third));
      Expression first = length.plus(length.times(length).times(0.5).times(second));
      Expression moved = stage.coordinate(species).plus(drift.times(first));
      coordinates = step.each(i -> i == species ? moved : stage.coordinate(i));
    }

    /** Moves all but the first species, in their order up to the turning point and then back. */
    void moveOthers(double from, double turn, double to) {
      int last = step.dimension() - 1;
      for (int i = 1; i <= last; i++) {
        move(i, from, i == last ? to : turn);
      }
      for (int i = last - 1; i > 0; i--) {
        move(i, turn, to);
      }
    }

    /** Adds half of the step's noise to some species, by the midpoint rule. */
    void kick(IntFunction<Expression> increments, double share, IntPredicate kicked) {
      Stage before = step.stage(coordinates, share);
      Stage midway =
          step.stage(pushed(before, before, j -> increments.apply(j).times(0.5), kicked), share);
      coordinates = pushed(before, midway, increments, kicked);
    }

    private List<Expression> pushed(
        Stage from, Stage by, IntFunction<Expression> increments, IntPredicate kicked) {
      return step.each(
          i ->
              from.coordinate(i)
                  .plus(
                      kicked.test(i)
                          ? step.sumOverNoises(j -> by.response(j, i).times(increments.apply(j)))
                          : Expression.ZERO));
    }
  }
}

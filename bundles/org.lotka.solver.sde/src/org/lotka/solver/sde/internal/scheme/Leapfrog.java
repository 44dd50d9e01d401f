package org.lotka.solver.sde.internal.scheme;

import java.util.List;
import java.util.function.IntFunction;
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
    Turns turns = new Turns(step);
    int last = step.dimension() - 1;
    turns.kickUnlessAdditive(step::earlyIncrement, 0);
    for (int i = 0; i <= last; i++) {
      turns.move(i, 0, i == last ? 0.5 : OUTER, step::earlyIncrement);
    }
    for (int i = last - 1; i >= 0; i--) {
      turns.move(i, OUTER, i == 0 ? 1 - OUTER : 0.5, noise -> Expression.ZERO);
    }
    for (int i = 1; i < last; i++) {
      turns.move(i, 0.5, 1 - OUTER, noise -> Expression.ZERO);
    }
    for (int i = last; i >= 0; i--) {
      turns.move(i, i == last ? 0.5 : 1 - OUTER, 1, step::lateIncrement);
    }
    turns.kickUnlessAdditive(step::lateIncrement, 1);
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

    /** Moves one species between two shares of the step, by its weak Taylor series of order two. */
    void move(int species, double from, double to, IntFunction<Expression> increments) {
      Stage stage = step.stage(coordinates, (from + to) / 2);
      Expression length = step.size().times(to - from);
      Expression noise = step.isAdditive() ? push(stage, species, increments) : Expression.ZERO;
      Expression change = stage.drift(species).times(length).plus(noise);
      Expression slope = stage.slope(stage.drift(species), species);
      Expression bend = stage.slope(slope, species).times(noise.times(noise)).times(0.5);
      Expression correction = slope.times(change).plus(bend).times(length.times(0.5));
      Expression moved = stage.coordinate(species).plus(change.plus(correction));
      coordinates = step.each(i -> i == species ? moved : stage.coordinate(i));
    }

    /** Noise that depends on the state has a turn of its own, by the midpoint rule. */
    void kickUnlessAdditive(IntFunction<Expression> increments, double share) {
      if (!step.isAdditive()) {
        Stage before = step.stage(coordinates, share);
        Stage midway =
            step.stage(
                step.each(i -> before.coordinate(i).plus(push(before, i, increments).times(0.5))),
                share);
        coordinates = step.each(i -> before.coordinate(i).plus(push(midway, i, increments)));
      }
    }

    private Expression push(Stage stage, int species, IntFunction<Expression> increments) {
      return step.sumOverNoises(
          noise -> stage.response(noise, species).times(increments.apply(noise)));
    }
  }
}

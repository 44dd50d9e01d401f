package org.lotka.solver.sde.internal.scheme;

import java.util.List;
import org.lotka.algebra.Expression;
import org.lotka.api.noise.Calculus;
import org.lotka.api.scheme.Order;
import org.lotka.api.scheme.Scheme;
import org.lotka.api.scheme.Stage;
import org.lotka.api.scheme.Step;
import org.osgi.service.component.annotations.Component;

/** Euler's method with the noise taken at the start of the step (Maruyama 1955). */
@Component
public final class EulerMaruyama implements Scheme {

  @Override
  public String name() {
    return "euler-maruyama";
  }

  @Override
  public String summary() {
    return "The simplest scheme, of first order; it spirals out of closed orbits.";
  }

  @Override
  public Calculus calculus() {
    return Calculus.ITO;
  }

  @Override
  public Order additiveOrder() {
    return new Order(1, 1);
  }

  @Override
  public Order multiplicativeOrder() {
    return new Order(1, 0.5);
  }

  @Override
  public List<Expression> advance(Step step) {
    return step.each(i -> step.start().coordinate(i).plus(change(step, step.start(), i)));
  }

  /** How far a coordinate would move if the equations stayed as they are at a stage. */
  static Expression change(Step step, Stage stage, int coordinate) {
    return stage.drift(coordinate).times(step.size()).plus(push(step, stage, coordinate));
  }

  /** The part of that change which is due to the noises. */
  static Expression push(Step step, Stage stage, int coordinate) {
    return step.sumOverNoises(j -> stage.response(j, coordinate).times(step.increment(j)));
  }
}

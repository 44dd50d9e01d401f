package org.lotka.solver.sde.internal.scheme;

import java.util.List;
import org.lotka.algebra.Expression;
import org.lotka.api.noise.Calculus;
import org.lotka.api.scheme.Order;
import org.lotka.api.scheme.Scheme;
import org.lotka.api.scheme.Stage;
import org.lotka.api.scheme.Step;
import org.osgi.service.component.annotations.Component;

/** Milstein (1975), without the Levy areas that only noises that do not commute would need. */
@Component
public final class Milstein implements Scheme {

  @Override
  public String name() {
    return "milstein";
  }

  @Override
  public String summary() {
    return "Euler-Maruyama with the correction that follows single paths to first order.";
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
    return new Order(1, 1);
  }

  @Override
  public List<Expression> advance(Step step) {
    Stage start = step.start();
    return step.each(
        i ->
            start
                .coordinate(i)
                .plus(EulerMaruyama.change(step, start, i))
                .plus(step.sumOverNoises(j -> step.sumOverNoises(k -> correction(step, i, j, k)))));
  }

  /** The change of one noise's response along another, times their repeated Ito integral. */
  private static Expression correction(Step step, int coordinate, int noise, int along) {
    Stage start = step.start();
    Expression response = start.response(noise, coordinate);
    Expression change =
        step.each(i -> start.response(along, i).times(start.slope(response, i))).stream()
            .reduce(Expression.ZERO, Expression::plus);
    Expression expected = step.size().times(noise == along ? step.intensity(noise) : 0);
    Expression product = step.increment(noise).times(step.increment(along));
    return change.times(product.minus(expected)).times(0.5);
  }
}

package org.lotka.solver.sde.internal.scheme;

import java.util.List;
import org.lotka.algebra.Constant;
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
    List<Expression> pushes = step.each(i -> EulerMaruyama.push(step, start, i));
    return step.each(
        i ->
            start
                .coordinate(i)
                .plus(EulerMaruyama.change(step, start, i))
                .plus(step.sumOverNoises(noise -> correction(step, pushes, i, noise))));
  }

  /** How a response changes as all the noises push the state, less the mean that Ito leaves out. */
  private static Expression correction(
      Step step, List<Expression> pushes, int coordinate, int noise) {
    Stage start = step.start();
    Expression response = start.response(noise, coordinate);
    Expression variance = step.size().times(step.intensity(noise));
    Expression sum = Expression.ZERO;
    for (int i = 0; i < step.dimension() && !(response instanceof Constant); i++) {
      Expression product = pushes.get(i).times(step.increment(noise));
      Expression mean = start.response(noise, i).times(variance);
      sum = sum.plus(start.slope(response, i).times(product.minus(mean)));
    }
    return sum.times(0.5);
  }
}

package org.lotka.solver.sde.internal.scheme;

import java.util.List;
import org.lotka.algebra.Expression;
import org.lotka.api.noise.Calculus;
import org.lotka.api.scheme.Order;
import org.lotka.api.scheme.Scheme;
import org.lotka.api.scheme.Stage;
import org.lotka.api.scheme.Step;
import org.osgi.service.component.annotations.Component;

/** The mean of Euler's change at the start and at the end that it predicts (Rumelin 1982). */
@Component
public final class Heun implements Scheme {

  @Override
  public String name() {
    return "heun";
  }

  @Override
  public String summary() {
    return "A predictor and a corrector, of second order when the noise is additive.";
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
    Stage start = step.start();
    List<Expression> first = step.each(i -> EulerMaruyama.change(step, start, i));
    Stage predicted = step.stage(step.each(i -> start.coordinate(i).plus(first.get(i))), 1);
    List<Expression> second = step.each(i -> EulerMaruyama.change(step, predicted, i));
    return step.each(i -> start.coordinate(i).plus(first.get(i).plus(second.get(i)).times(0.5)));
  }
}

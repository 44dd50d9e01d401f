package org.lotka.solver.sde.internal.propagate;

import java.util.Optional;
import org.lotka.api.model.Dynamics;
import org.lotka.api.scheme.Order;
import org.lotka.api.scheme.Scheme;
import org.lotka.solver.sde.internal.noise.RandomLanes;

/** One way to simulate one ecosystem. It is immutable, and makes a propagator for each block. */
public interface PathGenerator {
  Dynamics dynamics();

  /** The scheme, if there are differential equations to step. */
  Optional<Scheme> scheme();

  Order order();

  /** Why its paths would be wrong, as a clause, if they would. */
  Optional<String> obstacle();

  boolean isExact();

  /**
   * The work in unit time at some densities and a time, in plain steps, beyond that of the steps
   * themselves.
   */
  double cost(double[] densities, double time);

  /**
   * A propagator on some lanes.
   *
   * @param withCeiling whether every density escapes at 1e70, even one that could go on
   */
  Propagator newPropagator(RandomLanes lanes, boolean withCeiling);
}

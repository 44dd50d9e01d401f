package org.lotka.montecarlo.internal.ensemble;

import java.util.List;
import org.lotka.algebra.Expression;
import org.lotka.solver.sde.Simulator;

/** Where paths start, and with what step and random numbers they go on. */
public record Stepping(Simulator simulator, double[] start, long seed, double step, Grid grid) {
  /** How the step relates to that of the plan. The last two feel the same noise. */
  public enum Grid {
    OWN,
    ON_HALVED_NOISE,
    HALVED
  }

  public Stepping onHalvedNoise() {
    return new Stepping(simulator, start, seed, step, Grid.ON_HALVED_NOISE);
  }

  public Stepping halved() {
    return new Stepping(simulator, start, seed, step / 2, Grid.HALVED);
  }

  public Stepping from(double[] densities) {
    return new Stepping(simulator, densities, seed, step, grid);
  }

  /** How many of these steps make one of the plan's. */
  public int refinement() {
    return grid == Grid.HALVED ? 2 : 1;
  }

  public Lanes lanes(int count, List<Expression> readouts) {
    return new Lanes(this, count, readouts);
  }
}

package org.lotka.montecarlo.internal.ensemble;

import java.util.List;
import org.lotka.algebra.Expression;
import org.lotka.solver.sde.PathBlock;
import org.lotka.solver.sde.Simulator;

/** Where paths start, and with what step and random numbers they go on. */
public record Stepping(
    Simulator simulator, double[] start, long seed, double step, Refinement halving) {
  /** How the step relates to that of the grid. The last two feel the same noise. */
  public enum Refinement {
    OWN,
    ON_HALVED_NOISE,
    HALVED
  }

  public Stepping onHalvedNoise() {
    return new Stepping(simulator, start, seed, step, Refinement.ON_HALVED_NOISE);
  }

  public Stepping halved() {
    return new Stepping(simulator, start, seed, step / 2, Refinement.HALVED);
  }

  public Stepping from(double[] densities) {
    return new Stepping(simulator, densities, seed, step, halving);
  }

  /** A new block for these paths. */
  public PathBlock block(int lanes) {
    PathBlock block = simulator.block(lanes, seed);
    reset(block);
    return block;
  }

  /** Turns a used block of the same simulator to these paths. */
  public void reset(PathBlock block) {
    block.reset(seed, halving == Refinement.ON_HALVED_NOISE);
  }

  /** How many of these steps make one of the grid's. */
  public int refinement() {
    return halving == Refinement.HALVED ? 2 : 1;
  }

  public ObservedBlock lanes(int count, List<Expression> readouts) {
    return new ObservedBlock(this, count, readouts);
  }
}

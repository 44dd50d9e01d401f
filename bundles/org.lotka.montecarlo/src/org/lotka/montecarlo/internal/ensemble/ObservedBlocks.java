package org.lotka.montecarlo.internal.ensemble;

import java.util.List;
import java.util.function.Function;
import org.lotka.algebra.Expression;
import org.lotka.solver.sde.Simulator;

/**
 * The blocks that the pilot runs, the main run and the step's check of one answer share. In a
 * community, compiling a block takes as long as a pilot run.
 */
public final class ObservedBlocks {
  private final BlockPool<Fit, ObservedBlock> pool = new BlockPool<>();
  private final int narrowest;

  private record Fit(Simulator simulator, List<Expression> readouts, int lanes) {}

  ObservedBlocks(SimulationSetup setup) {
    // Spare lanes cost a little in each step, which pays only where compiling is dear.
    narrowest = setup.costOfRates() > 1 ? PathBatch.FEWEST_PATHS : 1;
  }

  /** Does some work on a block of which so many lanes are active. It may have more. */
  <R> R lend(
      Stepping stepping, int paths, List<Expression> readouts, Function<ObservedBlock, R> work) {
    int lanes = Math.max(narrowest, paths);
    return pool.lend(
        new Fit(stepping.simulator(), readouts, lanes),
        () -> stepping.lanes(lanes, readouts),
        block -> {
          block.turnTo(stepping, paths);
          return work.apply(block);
        });
  }
}

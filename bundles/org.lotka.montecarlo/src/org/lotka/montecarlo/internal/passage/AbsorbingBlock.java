package org.lotka.montecarlo.internal.passage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lotka.algebra.Expression;
import org.lotka.analysis.Target;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.noise.Calculus;
import org.lotka.montecarlo.internal.ensemble.SimulationSetup;
import org.lotka.montecarlo.internal.ensemble.Stepping;
import org.lotka.solver.sde.PassageDetector;
import org.lotka.solver.sde.PathBlock;

/** A block whose paths end when they reach a target, or escape from it for good. */
public final class AbsorbingBlock {
  /** The logarithm of 1e70, the engine's ceiling on a density. */
  private static final double FAR = 161;

  private final PassageProblem problem;
  private final PathBlock block;
  private final PassageDetector detector;
  private final List<Expression> drift;
  private Stepping stepping;

  public AbsorbingBlock(
      SimulationSetup setup, Stepping stepping, int width, PassageProblem problem) {
    this.stepping = stepping;
    this.problem = problem;
    block = stepping.block(width);
    detector = block.detector(problem.boundaries());
    drift = setup.dynamics().drift(Calculus.ITO).stream().map(setup::undelayed).toList();
  }

  /** Turns to other paths, whose simulator must be the one that it was made for. */
  void turnTo(Stepping other) {
    stepping = other;
    other.reset(block);
  }

  public PathBlock block() {
    return block;
  }

  public PassageDetector detector() {
    return detector;
  }

  /** Starts a path in a lane, and watches for its arrival. */
  public void start(int lane, long path) {
    block.start(lane, path, stepping.start());
    detector.watch(lane, path);
  }

  public void step(PassageDetector.Listener listener) {
    detector.step(stepping.step(), listener);
  }

  /** Whether each population that should fall is beyond the ceiling, and not drifting back. */
  public boolean hasRunAway(int lane) {
    for (Target.Threshold threshold : problem.thresholds()) {
      int species = threshold.index();
      if (!threshold.falling()
          || !(block.coordinates(species)[lane] > FAR)
          || !stepping.simulator().dynamics().isLogarithmic(species)
          || driftOf(species, lane) < 0) {
        return false;
      }
    }
    return !problem.thresholds().isEmpty();
  }

  /** Adds a weight to the sum of each species that was stopped at zero on the way. */
  public void countClamps(int lane, double weight, double[] sums, int offset) {
    for (int species = 0; species < stepping.start().length; species++) {
      if (block.wasClamped(species, lane) && !problem.endsByFallOf(species)) {
        sums[offset + species] += weight;
      }
    }
  }

  private double driftOf(int species, int lane) {
    List<String> names = stepping.simulator().dynamics().species();
    Map<String, Double> state = new HashMap<>(Map.of(Ecosystem.TIME, block.times()[lane]));
    for (int i = 0; i < names.size(); i++) {
      state.put(names.get(i), block.densities(i)[lane]);
    }
    return drift.get(species).evaluate(state);
  }
}

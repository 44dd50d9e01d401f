package org.lotka.montecarlo.internal.ensemble;

import java.util.List;
import java.util.Optional;
import org.lotka.algebra.Expression;
import org.lotka.algebra.Function;
import org.lotka.api.analysis.Execution;
import org.lotka.api.model.Dynamics;
import org.lotka.solver.sde.LaneFormulas;
import org.lotka.solver.sde.PathBlock;

/** A block of the engine's, with its step, its start and the formulas that are read from it. */
public final class ObservedBlock {
  private static final int STEPS_BETWEEN_CHECKS = 128;

  private final PathBlock block;
  private final double[][] values;
  private final Runnable evaluation;
  private Stepping stepping;

  ObservedBlock(Stepping stepping, int count, List<Expression> readouts) {
    this.stepping = stepping;
    block = stepping.block(count);
    LaneFormulas formulas = block.formulas();
    values =
        readouts.stream()
            .map(readout -> held(readout).orElseGet(() -> computed(readout, formulas)))
            .toArray(double[][]::new);
    evaluation =
        readouts.stream().allMatch(readout -> held(readout).isPresent())
            ? () -> {}
            : formulas.compile();
  }

  /** Turns to other paths, whose simulator must be the one that it was made for. */
  void turnTo(Stepping other, int paths) {
    stepping = other;
    other.reset(block);
    block.setActiveLanes(paths);
  }

  public PathBlock block() {
    return block;
  }

  public void start(int lane, long path) {
    block.start(lane, path, stepping.start());
  }

  /** Starts every lane, with consecutive paths. */
  public void startAll(long firstPath) {
    block.startAll(firstPath, stepping.start());
  }

  public void step() {
    block.step(stepping.step());
  }

  public void advance(long steps, Execution execution) {
    for (long done = 0; done < steps; done++) {
      if (done % STEPS_BETWEEN_CHECKS == 0) {
        execution.checkCancelled();
      }
      step();
    }
  }

  /** The present value of each readout in each lane. The arrays change with the next step. */
  public double[][] read() {
    evaluation.run();
    return values;
  }

  /** The block's own array, for a readout that it keeps anyway. */
  private Optional<double[]> held(Expression readout) {
    Dynamics dynamics = stepping.simulator().dynamics();
    for (int i = 0; i < dynamics.species().size(); i++) {
      Expression density = Expression.symbol(dynamics.species().get(i));
      if (readout.equals(density)) {
        return Optional.of(block.densities(i));
      }
      if (dynamics.isLogarithmic(i) && readout.equals(Function.LOG.of(density))) {
        return Optional.of(block.coordinates(i));
      }
    }
    return Optional.empty();
  }

  private double[] computed(Expression readout, LaneFormulas formulas) {
    double[] array = block.newArray();
    formulas.set(array, readout);
    return array;
  }
}

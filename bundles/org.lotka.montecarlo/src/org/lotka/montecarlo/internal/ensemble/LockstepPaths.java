package org.lotka.montecarlo.internal.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotka.algebra.Expression;
import org.lotka.montecarlo.internal.statistics.Sums;
import org.lotka.solver.sde.PathBlock;

/** Paths of one batch that start together and run side by side for the same time. */
public final class LockstepPaths {
  private final PathBatch batch;
  private final ObservedBlock lanes;
  private final int paths;
  private final int[] unitStarts;
  private final double[][] sums;
  private int stretch;
  private long steps;

  /** Adds what some neighbouring lanes hold to the sums of their unit. */
  @FunctionalInterface
  public interface Adder {
    void add(int fromLane, int toLane, double[] sums);
  }

  /**
   * What is measured, and how.
   *
   * @param size the number of sums
   * @param stretches into how many stretches of time, each a unit, the paths are cut
   * @param widest the most paths that may run together
   * @param salvage adds what a path that blew up still tells
   */
  public record Protocol(
      List<Expression> readouts,
      int size,
      int stretches,
      int widest,
      Consumer<LockstepPaths> follow,
      Salvage salvage) {
    public Protocol(
        List<Expression> readouts,
        int size,
        int stretches,
        int widest,
        Consumer<LockstepPaths> follow) {
      this(readouts, size, stretches, widest, follow, (block, lane, sums) -> {});
    }
  }

  /** Looks at the end of one path. */
  @FunctionalInterface
  public interface Salvage {
    void add(PathBlock block, int lane, double[] sums);
  }

  private LockstepPaths(PathBatch batch, Protocol protocol, ObservedBlock lanes, int[] members) {
    this.batch = batch;
    this.lanes = lanes;
    paths = members.length;
    sums = new double[batch.units() * protocol.stretches()][protocol.size()];
    unitStarts = new int[batch.units() + 1];
    lanes.block().setActiveLanes(paths);
    for (int lane = 0; lane < paths; lane++) {
      lanes.start(lane, batch.first() + members[lane]);
      unitStarts[batch.unitOf(members[lane]) + 1]++;
    }
    Arrays.parallelPrefix(unitStarts, Integer::sum);
  }

  /** Follows all the paths of a batch, one block after another, and gives each unit's sums. */
  public static double[][] measure(PathBatch batch, Protocol protocol, ObservedBlocks blocks) {
    int width = Math.min(protocol.widest(), batch.paths());
    return blocks.lend(
        batch.stepping(), width, protocol.readouts(), lanes -> followAll(batch, protocol, lanes));
  }

  private static double[][] followAll(PathBatch batch, Protocol protocol, ObservedBlock lanes) {
    int width = lanes.block().activeLanes();
    double[][] totals = followSound(batch, protocol, lanes, 0, width);
    for (int first = width; first < batch.paths(); first += width) {
      int end = Math.min(first + width, batch.paths());
      add(followSound(batch, protocol, lanes, first, end), totals);
    }
    return totals;
  }

  /** The sums of some of a batch's paths, in which those that blow up are only counted. */
  private static double[][] followSound(
      PathBatch batch, Protocol protocol, ObservedBlock lanes, int first, int end) {
    int[] members = IntStream.range(first, end).toArray();
    LockstepPaths group = follow(batch, protocol, lanes, members);
    int[] sound =
        IntStream.range(0, members.length)
            .filter(lane -> !lanes.block().isBlownUp(lane))
            .map(lane -> members[lane])
            .toArray();
    if (sound.length == members.length) {
      group.countEnds(protocol, members);
      return group.sums;
    }
    // A path spoils the sums long before it overflows, so the others run again without it.
    Stream.of(group.sums).forEach(unit -> Arrays.fill(unit, 0));
    group.countEnds(protocol, members);
    add(follow(batch, protocol, lanes, sound).sums, group.sums);
    return group.sums;
  }

  public int paths() {
    return paths;
  }

  /** How many of these paths' steps make one of the grid's. */
  public int refinement() {
    return batch.stepping().refinement();
  }

  /** Runs on until that many steps have been taken since the start. */
  public void advanceTo(long step) {
    lanes.advance(step - steps, batch.execution());
    steps = step;
  }

  public double time() {
    return steps * batch.stepping().step();
  }

  /**
   * How many of some neighbouring lanes lack a species. A density that underflowed is not lacking.
   */
  public int absences(int species, int from, int to) {
    double[] densities = lanes.block().densities(species);
    double[] coordinates = lanes.block().coordinates(species);
    int count = 0;
    for (int lane = from; lane < to; lane++) {
      count +=
          densities[lane] == 0
                  && (coordinates[lane] == 0 || coordinates[lane] < SimulationSetup.ABSENT)
              ? 1
              : 0;
    }
    return count;
  }

  /** The present value of each readout in each lane. */
  public double[][] read() {
    return lanes.read();
  }

  /** Sends what is added from now on to the sums of another stretch of time. */
  public void enterStretch(int number) {
    stretch = number;
  }

  public void forEachUnit(Adder adder) {
    for (int unit = 0; unit < batch.units(); unit++) {
      adder.add(unitStarts[unit], unitStarts[unit + 1], sums[stretch * batch.units() + unit]);
    }
  }

  private static LockstepPaths follow(
      PathBatch batch, Protocol protocol, ObservedBlock lanes, int[] members) {
    LockstepPaths group = new LockstepPaths(batch, protocol, lanes, members);
    if (members.length > 0) {
      group.forEachUnit((from, to, sums) -> sums[Measurement.IN_RANGE] += to - from);
      protocol.follow().accept(group);
    }
    return group;
  }

  private void countEnds(Protocol protocol, int[] members) {
    PathBlock block = lanes.block();
    for (int lane = 0; lane < paths; lane++) {
      double[] unit = sums[batch.unitOf(members[lane])];
      for (int species = 0; species < batch.stepping().start().length; species++) {
        unit[Measurement.CLAMPED + species] += block.wasClamped(species, lane) ? 1 : 0;
      }
      if (block.isBlownUp(lane)) {
        unit[Measurement.BLOWN_UP]++;
        protocol.salvage().add(block, lane, unit);
      }
    }
  }

  private static void add(double[][] units, double[][] totals) {
    for (int unit = 0; unit < totals.length; unit++) {
      Sums.add(units[unit], totals[unit]);
    }
  }
}

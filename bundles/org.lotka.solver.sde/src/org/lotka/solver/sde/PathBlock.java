package org.lotka.solver.sde;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.lotka.solver.sde.internal.noise.RandomLanes;
import org.lotka.solver.sde.internal.propagate.Propagator;
import org.lotka.solver.sde.internal.step.BrownianBridgeDetector;
import org.lotka.solver.sde.internal.step.PathStates;
import org.lotka.solver.sde.internal.step.StepFailure;

/**
 * Paths that are stepped side by side, each in a lane with its own clock and random stream. No lane
 * affects another.
 *
 * <p>The arrays are live views, for reading only. They may be longer than {@link #lanes()}; the
 * rest means nothing.
 */
public final class PathBlock {
  private final int lanes;
  private long seed;
  private final RandomLanes random;
  private final Propagator propagator;
  private final PathStates states;
  private int active;
  private boolean hasDetector;

  PathBlock(int lanes, long seed, Function<RandomLanes, Propagator> engine) {
    this.lanes = lanes;
    this.seed = seed;
    random = new RandomLanes(lanes);
    propagator = engine.apply(random);
    states = propagator.states();
    active = lanes;
  }

  public int lanes() {
    return lanes;
  }

  /**
   * Makes it like a new block, plain or {@linkplain Simulator#coarseBlock coarse}, without
   * compiling its step again. Its lanes have to be started anew.
   */
  public void reset(long newSeed, boolean coarse) {
    seed = newSeed;
    propagator.setCoarse(coarse);
  }

  long seed() {
    return seed;
  }

  /** Puts a new path in a lane, at time zero. Any two path numbers give independent paths. */
  public void start(int lane, long path, double[] densities) {
    start(lane, path, densities, 0);
  }

  /** The same at a later time. Earlier events are skipped, and the noises start as at time zero. */
  public void start(int lane, long path, double[] densities, double time) {
    random.seed(lane, seed, path);
    states.start(lane, densities, time);
    try {
      propagator.start(lane);
    } catch (StepFailure failure) {
      throw new SimulationException(failure);
    }
  }

  /** Sets a path's densities. It keeps its clock, its noises and its past. */
  public void place(int lane, double[] densities) {
    states.place(lane, densities);
  }

  /** Starts every lane, with consecutive path numbers. */
  public void startAll(long firstPath, double[] densities) {
    for (int lane = 0; lane < lanes; lane++) {
      start(lane, firstPath + lane, densities);
    }
  }

  /**
   * A path's whole state, with its clock, its noises and its past but without its random stream.
   * With delays, the length varies.
   */
  public double[] save(int lane) {
    double[] present = random.save(lane);
    double[] past = propagator.savePast(lane);
    if (past.length == 0) {
      return present;
    }
    double[] state = Arrays.copyOf(present, present.length + past.length);
    System.arraycopy(past, 0, state, present.length, past.length);
    return state;
  }

  /** Continues from a state that a block of the same kind saved, on the stream of a new path. */
  public void load(int lane, double[] state, long path) {
    random.seed(lane, seed, path);
    random.restore(lane, state);
    propagator.loadPast(lane, Arrays.copyOfRange(state, random.stateSize(), state.length));
  }

  /** Carries a path to another lane, where it goes on exactly as it would have. */
  public void move(int from, int to) {
    random.copy(from, to);
    propagator.loadPast(to, propagator.savePast(from));
  }

  /**
   * From now on steps and formulas need only serve the first so many lanes. The rest are spoilt.
   */
  public void setActiveLanes(int count) {
    active = Objects.checkIndex(count, lanes + 1);
  }

  public int activeLanes() {
    return active;
  }

  /**
   * Moves every lane on by a positive time, which may differ from call to call. A path takes it in
   * parts where it holds a breakpoint or an event, or is too long for the rates at that path. An
   * event at its end is part of it.
   *
   * @throws SimulationException if the ecosystem asks for the impossible
   */
  public void step(double size) {
    try {
      propagator.step(size, active);
    } catch (StepFailure failure) {
      throw new SimulationException(failure);
    }
  }

  /** The block's one detector, for a target that is reached on any of the boundaries. */
  public PassageDetector detector(List<AbsorbingBoundary> boundaries) {
    if (hasDetector) {
      throw new IllegalStateException("A block has one detector");
    }
    hasDetector = true;
    var target =
        new BrownianBridgeDetector.Target(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (AbsorbingBoundary boundary : boundaries) {
      if (boundary instanceof AbsorbingBoundary.Level level) {
        target.distances().add(level.distance());
        target.variances().add(level.variance());
      } else if (boundary instanceof AbsorbingBoundary.Extinction extinction) {
        target.extinctions().add(extinction.species());
      }
    }
    return new PassageDetector(this, propagator.watchFor(target));
  }

  /**
   * Never negative unless signed, and exactly zero after an extinction. Meaningless in a blown-up
   * lane.
   */
  public double[] densities(int species) {
    return states.densities(species);
  }

  /** Logarithms or densities, as the dynamics say. The logarithm of zero is about -1e12. */
  public double[] coordinates(int species) {
    return states.coordinates(species);
  }

  public double[] times() {
    return states.times();
  }

  /** When a species first reached zero, between steps too, or infinity. Underflow is not zero. */
  public double[] extinctionTimes(int species) {
    return states.extinctionTimes(species);
  }

  /**
   * Whether the path {@linkplain #hasEscaped has escaped} or an equation has had no value. One of
   * the lane's coordinates is then NaN or infinite until the lane is started again.
   */
  public boolean isBlownUp(int lane) {
    return states.isBlownUp(lane);
  }

  /** Whether the path ended because a density passed 1e70. */
  public boolean hasEscaped(int lane) {
    return states.hasEscaped(lane);
  }

  /** Whether a species' own equation would have taken it below zero, where it was stopped. */
  public boolean wasClamped(int species, int lane) {
    return states.wasClamped(species, lane);
  }

  /** An array of zeros as long as the block's own, for {@link LaneFormulas}. */
  public double[] newArray() {
    return new double[random.count()];
  }

  /** Begins a calculation on this block's lanes. */
  public LaneFormulas formulas() {
    return new LaneFormulas(states.scope(states.newGraph()), () -> active);
  }
}

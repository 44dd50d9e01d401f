package org.lotka.solver.sde.internal.jump;

import java.util.Arrays;
import java.util.Optional;
import org.lotka.dynamics.TimeStructure;
import org.lotka.solver.sde.internal.noise.BridgedIncrements;
import org.lotka.solver.sde.internal.noise.NoiseIncrements;
import org.lotka.solver.sde.internal.propagate.CompiledEvents;
import org.lotka.solver.sde.internal.propagate.Propagator;
import org.lotka.solver.sde.internal.propagate.Subdivision;
import org.lotka.solver.sde.internal.step.BrownianBridgeDetector;
import org.lotka.solver.sde.internal.step.PathStates;

/** Follows individuals. A step only says when to look: every path takes it reaction by reaction. */
final class GillespiePropagator implements Propagator {
  private final PathStates states;
  private final NoiseIncrements environment;
  private final DirectMethod method;
  private final Subdivision subdivision;
  private Optional<BrownianBridgeDetector> detector = Optional.empty();

  GillespiePropagator(
      ReactionNetwork network, RateBounds bounds, TimeStructure structure, PathStates states) {
    this.states = states;
    // The one uniform number moves each path's stream on, so that every step forks a new one.
    var demand =
        new NoiseIncrements.Demand(network.noises(), false, j -> !network.isLinearIn(j), 1);
    environment = new NoiseIncrements(demand, states.lanes());
    PathStates twin = states.twin();
    CompiledEvents events = new CompiledEvents(twin, true);
    CompiledEvents.reserve(states);
    Subdivision.Clocks clocks = Subdivision.Clocks.of(twin.lanes());
    BridgedIncrements noises = new BridgedIncrements(demand, environment, twin.lanes());
    method = new DirectMethod(new Propensities(network, bounds, twin, clocks, noises), events);
    subdivision = new Subdivision(states, events, structure, clocks, method);
  }

  @Override
  public PathStates states() {
    return states;
  }

  /** A start at an equilibrium of the mean equations becomes the nearest whole numbers. */
  @Override
  public void setCoarse(boolean coarse) {
    environment.setCoarse(coarse);
  }

  @Override
  public void start(int lane) {
    double[] counts = new double[states.dynamics().species().size()];
    Arrays.setAll(counts, i -> Math.rint(states.densities(i)[lane]));
    states.place(lane, counts);
    environment.start(lane);
    subdivision.start(lane);
  }

  /** A path that a detector no longer watches stands still, since each reaction costs time. */
  @Override
  public void step(double size, int lanes) {
    detector.ifPresent(BrownianBridgeDetector::prepare);
    environment.draw(size, lanes);
    method.beginStep(size, lanes);
    for (int lane = 0; lane < lanes; lane++) {
      if (states.isBlownUp(lane) || detector.isPresent() && !detector.get().isWatched(lane)) {
        states.times()[lane] += size;
      } else {
        subdivision.choose(lane);
      }
    }
    subdivision.admit(size);
    subdivision.finish();
  }

  @Override
  public BrownianBridgeDetector watchFor(BrownianBridgeDetector.Target target) {
    detector = Optional.of(new BrownianBridgeDetector(states, target));
    subdivision.watchFor(target, detector.get());
    return detector.get();
  }
}

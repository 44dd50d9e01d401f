package org.lotka.solver.sde.internal.propagate;

import java.util.Optional;
import org.lotka.solver.sde.internal.noise.NoiseIncrements;
import org.lotka.solver.sde.internal.step.BrownianBridgeDetector;
import org.lotka.solver.sde.internal.step.CompiledStep;
import org.lotka.solver.sde.internal.step.PathStates;
import org.lotka.solver.sde.internal.step.StepPlan;

/**
 * Steps stochastic differential equations by a scheme. All lanes take the whole step side by side;
 * the few that need sub-steps take it again, and that result replaces the first.
 */
public final class SdePropagator implements Propagator {
  private final PathStates states;
  private final NoiseIncrements increments;

  private final CompiledStep compiled;
  private final Optional<AdaptiveSteps> adaptive;
  private final DelayHistory history;
  private Optional<BrownianBridgeDetector> detector = Optional.empty();

  public SdePropagator(StepPlan plan, Optional<StepSizeControl> control, PathStates states) {
    this.states = states;
    increments = new NoiseIncrements(plan.demand(), states.lanes());
    compiled = new CompiledStep(plan, states, increments);
    adaptive = control.map(it -> new AdaptiveSteps(plan, it, states, increments));
    history = new DelayHistory(states);
  }

  @Override
  public PathStates states() {
    return states;
  }

  @Override
  public void setCoarse(boolean coarse) {
    increments.setCoarse(coarse);
  }

  @Override
  public void start(int lane) {
    increments.start(lane);
    history.start(lane);
    if (adaptive.isPresent()) {
      adaptive.get().start(lane);
    }
  }

  @Override
  public void step(double size, int lanes) {
    detector.ifPresent(BrownianBridgeDetector::prepare);
    increments.draw(size, lanes);
    history.prepare(size, lanes);
    if (adaptive.isPresent()) {
      adaptive.get().select(size, lanes);
    }
    compiled.step(size, lanes);
    if (detector.isPresent()) {
      detector.get().observeStep(size, lanes);
    }
    if (adaptive.isPresent()) {
      adaptive.get().finish(lanes, detector);
    }
  }

  @Override
  public BrownianBridgeDetector watchFor(BrownianBridgeDetector.Target target) {
    detector = Optional.of(new BrownianBridgeDetector(states, target));
    adaptive.ifPresent(it -> it.subdivision().watchFor(target, detector.get()));
    return detector.get();
  }

  @Override
  public double[] savePast(int lane) {
    return history.save(lane);
  }

  @Override
  public void loadPast(int lane, double[] past) {
    history.load(lane, past);
  }
}

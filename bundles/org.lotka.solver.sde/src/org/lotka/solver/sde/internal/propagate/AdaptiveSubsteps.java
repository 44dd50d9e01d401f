package org.lotka.solver.sde.internal.propagate;

import java.util.List;
import java.util.Optional;
import org.lotka.solver.sde.internal.kernel.Graph;
import org.lotka.solver.sde.internal.kernel.Kernel;
import org.lotka.solver.sde.internal.kernel.Scope;
import org.lotka.solver.sde.internal.noise.BridgedIncrements;
import org.lotka.solver.sde.internal.noise.NoiseIncrements;
import org.lotka.solver.sde.internal.step.BrownianBridgeDetector;
import org.lotka.solver.sde.internal.step.PathStates;
import org.lotka.solver.sde.internal.step.StepPlan;

/**
 * Sub-steps by the same scheme as the whole steps, each as long as a {@link StepSizeControl}
 * allows.
 */
final class AdaptiveSubsteps implements SubstepScheme {
  /** A sub-step of no length would divide by zero. */
  private static final double SHORTEST = 1e-250;

  private final PathStates states;
  private final Subdivision.Clocks clocks;
  private final NoiseIncrements whole;
  private final BridgedIncrements increments;
  private final double[] longest;
  private final double[] targets;
  private final Kernel findLongest;
  private final Kernel step;
  private final List<Kernel> jumps;
  private double wholeSize;
  private double coarseness;

  AdaptiveSubsteps(
      StepPlan plan,
      StepSizeControl control,
      PathStates states,
      Subdivision.Clocks clocks,
      NoiseIncrements whole) {
    this.whole = whole;
    this.states = states;
    this.clocks = clocks;
    increments = new BridgedIncrements(plan.demand(), whole, states.lanes());
    longest = new double[states.width()];
    targets = new double[states.width()];
    Graph graph = states.newGraph();
    Scope scope = states.scopeWithMeans(graph, increments);
    graph.store(
        longest,
        control.longestSubstep(
            states,
            scope,
            clocks,
            graph.variable(() -> wholeSize),
            graph.variable(() -> coarseness)));
    findLongest = graph.compile();
    step = plan.compileWithoutImpulses(states, increments);
    jumps = plan.compileImpulses(states, increments);
  }

  /** Comes before the first path of a step is admitted. */
  void beginStep(double size, int mainLanes) {
    increments.collect(mainLanes);
    if (size != wholeSize || coarseness != whole.coarseness()) {
      coarseness = whole.coarseness();
      wholeSize = size;
      findLongest.refresh();
    }
  }

  @Override
  public void admit(int origin, int lane) {
    increments.admit(origin, lane, states.times()[lane], clocks.ends()[lane]);
  }

  @Override
  public void advance(int lanes, Optional<BrownianBridgeDetector> detector) {
    double[] times = states.times();
    findLongest.runFirst(lanes);
    for (int lane = 0; lane < lanes; lane++) {
      double target = Math.min(clocks.stops()[lane], increments.nextImpulse(lane));
      double gap = target - times[lane];
      boolean cut = longest[lane] > 0 && longest[lane] < gap;
      double size = Math.max(SHORTEST, cut ? Math.min(longest[lane], gap / 2) : gap);
      increments.plan(lane, size, clocks.ends()[lane] - times[lane]);
      targets[lane] = cut ? times[lane] + size : target;
    }
    increments.draw(lanes);
    step.runFirst(lanes);
    System.arraycopy(targets, 0, times, 0, lanes);
    detector.ifPresent(it -> it.observeStep(lane -> increments.sizes()[lane], lanes));
    if (increments.releaseImpulses(times, lanes)) {
      jumps.forEach(kernel -> kernel.runFirst(lanes));
      detector.ifPresent(it -> it.observeJump(lanes));
    }
  }

  @Override
  public BrownianBridgeDetector newDetector(BrownianBridgeDetector.Target target) {
    return new BrownianBridgeDetector(states, target, increments.sizes());
  }

  @Override
  public String explainStall() {
    return "the equations are too stiff to follow: one step took millions of sub-steps";
  }
}

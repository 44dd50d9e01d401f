package org.lotka.solver.sde.internal.propagate;

import java.util.List;
import java.util.Optional;
import org.lotka.api.noise.ImpulseNoise;
import org.lotka.api.noise.Noise;
import org.lotka.solver.sde.internal.kernel.ElementaryFunctions;
import org.lotka.solver.sde.internal.kernel.Graph;
import org.lotka.solver.sde.internal.kernel.Kernel;
import org.lotka.solver.sde.internal.kernel.LaneFlags;
import org.lotka.solver.sde.internal.kernel.Value;
import org.lotka.solver.sde.internal.noise.NoiseIncrements;
import org.lotka.solver.sde.internal.step.BrownianBridgeDetector;
import org.lotka.solver.sde.internal.step.PathStates;
import org.lotka.solver.sde.internal.step.StepPlan;

/** Picks the paths for which a whole step would be wrong, and has them take it in parts. */
final class AdaptiveSteps {
  private final PathStates states;
  private final CompiledEvents events;
  private final AdaptiveSubsteps substeps;
  private final Subdivision subdivision;
  private final double[] clearUntil;
  private final LaneFlags chosen;
  private final LaneFlags candidates;
  private final Kernel screen;
  private double size;

  AdaptiveSteps(
      StepPlan plan, StepSizeControl control, PathStates states, NoiseIncrements increments) {
    this.states = states;
    PathStates twin = states.twin();
    events = new CompiledEvents(states, false);
    Subdivision.Clocks clocks = Subdivision.Clocks.of(twin.lanes());
    substeps = new AdaptiveSubsteps(plan, control, twin, clocks, increments);
    subdivision =
        new Subdivision(
            states,
            new CompiledEvents(twin, false),
            plan.terms().timeStructure(),
            clocks,
            substeps);
    clearUntil = states.lanes().newState();
    chosen = new LaneFlags(new double[states.width()]);
    candidates = new LaneFlags(new double[states.width()]);
    screen = screening(control, increments);
  }

  Subdivision subdivision() {
    return subdivision;
  }

  void start(int lane) {
    clearUntil[lane] = Double.NEGATIVE_INFINITY;
    subdivision.start(lane);
  }

  /** Comes after the step's noise is drawn, and before the step is taken. */
  void select(double newSize, int lanes) {
    if (newSize != size) {
      size = newSize;
      screen.refresh();
    }
    screen.runFirst(lanes);

    for (int lane = candidates.next(0, lanes);
        lane < lanes;
        lane = candidates.next(lane + 1, lanes)) {
      if (!states.isBlownUp(lane) && (chosen.isRaised(lane) || meetsBreakpoint(lane))) {
        subdivision.choose(lane);
      }
    }
    if (!subdivision.isEmpty()) {
      substeps.beginStep(size, lanes);
      subdivision.admit(size);
    }
  }

  /** Comes after the step. A condition may have turned true in a path that was not chosen. */
  void finish(int lanes, Optional<BrownianBridgeDetector> detector) {
    subdivision.finish();
    events.beginStep();
    events.fire(lanes, detector);
  }

  private boolean meetsBreakpoint(int lane) {
    Breakpoints.Lookahead ahead = subdivision.breakpoints().ofStep(states.times()[lane], size);
    clearUntil[lane] = ahead.clearUntil();
    return ahead.isBroken();
  }

  /** An impulse may land in a pulse, on a threshold or among fast rates, so it always counts. */
  private Kernel screening(StepSizeControl control, NoiseIncrements increments) {
    Graph graph = states.newGraph();
    Value one = graph.constant(1);
    Value length = increments.size(graph);
    Value flag = control.needsSubsteps(states, states.scopeWithMeans(graph, increments), length);
    List<Noise> noises = states.dynamics().noises();
    for (int j = 0; j < noises.size(); j++) {
      for (int half = 0; half < 2 && noises.get(j) instanceof ImpulseNoise; half++) {
        flag =
            graph
                .constant(0)
                .ifLess(ElementaryFunctions.abs(increments.increment(graph, j, half)), one, flag);
      }
    }
    chosen.store(graph, flag);
    candidates.store(
        graph, graph.load(states.times()).plus(length).ifLess(graph.load(clearUntil), flag, one));
    return graph.compile();
  }
}

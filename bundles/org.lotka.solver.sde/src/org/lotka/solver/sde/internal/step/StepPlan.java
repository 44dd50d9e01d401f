package org.lotka.solver.sde.internal.step;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.lotka.algebra.Expression;
import org.lotka.api.model.Dynamics;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.scheme.Scheme;
import org.lotka.solver.sde.internal.kernel.Graph;
import org.lotka.solver.sde.internal.kernel.Kernel;
import org.lotka.solver.sde.internal.kernel.Scope;
import org.lotka.solver.sde.internal.kernel.Value;
import org.lotka.solver.sde.internal.noise.Channel;
import org.lotka.solver.sde.internal.noise.NoiseFeed;

/** One step of one ecosystem by one scheme, as formulas. Every block compiles it for its arrays. */
public final class StepPlan {
  private final Equations equations;
  private final SymbolicStep step;
  private final List<Expression> ends;
  private final Map<Integer, ZeroBoundary> boundaries = new LinkedHashMap<>();
  private final List<Jump> jumps;

  public StepPlan(Ecosystem ecosystem, Equations equations, Scheme scheme) {
    this.equations = equations;
    step = new SymbolicStep(equations, scheme.calculus());
    ends = List.copyOf(step.checked(scheme.advance(step)));
    for (int i = 0; i < equations.dimension(); i++) {
      if (!equations.dynamics().isLogarithmic(i)) {
        Expression rate = ecosystem.equations().get(i).rate().bind(ecosystem.values());
        boundaries.put(i, new ZeroBoundary(equations, i, rate, step.drift(i)));
      }
    }
    jumps =
        equations
            .noises()
            .filter(equations::isImpulse)
            .mapToObj(j -> new Jump(equations, j))
            .toList();
  }

  /** The symbol for a noise's whole integral, of which a held noise's increment is only a part. */
  static String integralName(int noise) {
    return "integral#" + noise;
  }

  static void defineHeldValues(Scope scope, Equations equations, NoiseFeed feed) {
    equations
        .noises()
        .filter(equations::isHeld)
        .forEach(j -> scope.define(Dynamics.input(j), scope.graph().load(feed.midway(j))));
  }

  public NoiseFeed.Demand demand() {
    int uniforms = (int) boundaries.values().stream().filter(ZeroBoundary::isRandom).count();
    return new NoiseFeed.Demand(
        equations.dynamics().noises(), step.isInHalves(), equations::isHeld, uniforms);
  }

  /** The kernels of one step, in order. Impulses come before and after it, half and half. */
  List<Kernel> compile(Populations populations, NoiseFeed feed, DoubleSupplier size) {
    Graph graph = populations.newGraph();
    jumps.stream().filter(Jump::isExact).forEach(jump -> jump.apply(graph, populations, feed, 0));
    advance(populations.scope(graph), populations, feed, graph.variable(size));
    jumps.stream().filter(Jump::isExact).forEach(jump -> jump.apply(graph, populations, feed, 1));
    populations.markBlowUps(graph);

    List<Kernel> kernels = new ArrayList<>(inexactJumps(populations, feed, 0));
    kernels.add(graph.compile());
    kernels.addAll(inexactJumps(populations, feed, 1));
    return kernels;
  }

  private List<Kernel> inexactJumps(Populations populations, NoiseFeed feed, int half) {
    return jumps.stream()
        .filter(jump -> !jump.isExact())
        .flatMap(jump -> jump.substeps(populations, feed, half).stream())
        .toList();
  }

  private void advance(Scope scope, Populations populations, NoiseFeed feed, Value size) {
    Graph graph = scope.graph();
    defineStage(scope, populations, step.stages().get(0), populations.coordinates(graph));
    scope.define(SymbolicStep.SIZE, size);
    defineHeldValues(scope, equations, feed);
    for (int noise : equations.steppedNoises()) {
      defineNoise(scope, feed, noise, size);
    }
    List<Consumer<Value>> endings = endings(scope, populations, feed);
    defineStages(scope, populations);
    List<Value> proposals = ends.stream().map(scope::valueOf).toList();
    for (int i = 0; i < proposals.size(); i++) {
      endings.get(i).accept(proposals.get(i));
    }
    graph.store(populations.times(), graph.load(populations.times()).plus(size));
  }

  /** For each species, what stores the coordinate that the scheme proposes. */
  private List<Consumer<Value>> endings(Scope scope, Populations populations, NoiseFeed feed) {
    Graph graph = scope.graph();
    List<Consumer<Value>> endings = new ArrayList<>();
    int uniforms = 0;
    for (int i = 0; i < equations.dimension(); i++) {
      int species = i;
      if (boundaries.containsKey(species)) {
        ZeroBoundary boundary = boundaries.get(species);
        Value uniform =
            boundary.isRandom()
                ? graph.load(feed.uniforms(uniforms++)).convert()
                : graph.constant(1);
        endings.add(boundary.begin(scope, populations, uniform));
      } else {
        endings.add(proposal -> populations.store(graph, species, proposal));
      }
    }
    return endings;
  }

  private void defineNoise(Scope scope, NoiseFeed feed, int noise, Value size) {
    Graph graph = scope.graph();
    Channel channel = feed.channel(noise);
    Value early = channel.increment(graph, 0, size);
    Value whole = channel.parts() == 1 ? early : early.plus(channel.increment(graph, 1, size));
    scope.define(integralName(noise), whole);
    scope.define(SymbolicStep.incrementName(noise), lessHeld(graph, feed, noise, whole, size));
    for (int half = 0; step.isInHalves() && half < 2; half++) {
      Value part =
          lessHeld(graph, feed, noise, channel.increment(graph, half, size), size.times(0.5));
      scope.define(SymbolicStep.incrementName(noise, half), part);
    }
    for (int i = 0; equations.isRough() && i < equations.dimension(); i++) {
      scope.define(SymbolicStage.frozenName(noise, i), scope.valueOf(equations.response(noise, i)));
    }
  }

  private Value lessHeld(Graph graph, NoiseFeed feed, int noise, Value integral, Value length) {
    return equations.isHeld(noise)
        ? integral.minus(graph.load(feed.midway(noise)).times(length))
        : integral;
  }

  private void defineStages(Scope scope, Populations populations) {
    for (SymbolicStage stage : step.stages()) {
      List<Value> coordinates = stage.definition().stream().map(scope::valueOf).toList();
      defineStage(scope, populations, stage, coordinates);
    }
  }

  private static void defineStage(
      Scope scope, Populations populations, SymbolicStage stage, List<Value> coordinates) {
    for (int i = 0; i < coordinates.size(); i++) {
      scope.define(stage.coordinateName(i), coordinates.get(i));
      populations.define(scope, stage.densityName(i), i, coordinates.get(i));
    }
  }
}

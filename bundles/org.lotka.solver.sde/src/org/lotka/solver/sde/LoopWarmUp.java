package org.lotka.solver.sde;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.lotka.algebra.Expression;
import org.lotka.solver.sde.internal.kernel.Graph;
import org.lotka.solver.sde.internal.kernel.Kernel;
import org.lotka.solver.sde.internal.kernel.Scope;
import org.lotka.solver.sde.internal.loop.Processor;
import org.lotka.solver.sde.internal.noise.RandomLanes;

/**
 * Runs the loops that all communities share, for normal numbers and matrix products, in the
 * background. The JIT then compiles them while a community's step is still being derived.
 */
public final class LoopWarmUp {
  private static final AtomicBoolean BEGUN = new AtomicBoolean();
  private static final int LANES = Simulator.EFFICIENT_LANES;
  private static final int TERMS = 32;

  /** Enough to outlast a loop's time in scalar code. After that they take a few milliseconds. */
  private static final int RUNS = 2000;

  private LoopWarmUp() {}

  public static void begin() {
    if (!BEGUN.getAndSet(true)) {
      Thread thread = new Thread(LoopWarmUp::run, "Warming up loops");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void run() {
    if (Processor.hasVectorModule()) {
      List<float[]> pair = List.of(new float[LANES], new float[LANES]);
      Kernel both = Kernel.inTurn(List.of(product(), new RandomLanes(LANES).drawingNormals(pair)));
      for (int run = 0; run < RUNS; run++) {
        both.run();
      }
    }
  }

  private static Kernel product() {
    Graph graph = new Graph(LANES);
    Scope scope = new Scope(graph);
    scope.findMatrixProducts();
    Expression sum = Expression.ZERO;
    for (int term = 0; term < TERMS; term++) {
      scope.define("x" + term, graph.load(new double[LANES]));
      sum = sum.plus(Expression.symbol("x" + term));
    }
    graph.store(new double[LANES], scope.valueOf(sum));
    return graph.compile();
  }
}

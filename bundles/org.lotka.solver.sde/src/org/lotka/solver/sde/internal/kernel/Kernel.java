package org.lotka.solver.sde.internal.kernel;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lotka.solver.sde.internal.loop.Loop;

/** A compiled {@link Graph}, bound to its arrays. It belongs to one thread. */
public final class Kernel {
  private final Pass[] passes;
  private final int lanes;

  Kernel(List<Pass> passes, int lanes) {
    this.passes = passes.toArray(Pass[]::new);
    this.lanes = lanes;
  }

  /** Kernels for the same lanes, one after another. There is at least one. */
  public static Kernel inTurn(List<Kernel> kernels) {
    return new Kernel(
        kernels.stream().flatMap(each -> Stream.of(each.passes)).toList(), kernels.get(0).lanes);
  }

  /** The same calculation with some of its arrays replaced, which is quicker than compiling it. */
  public Kernel replacing(Map<Object, Object> arrays) {
    return new Kernel(Stream.of(passes).map(pass -> pass.replacing(arrays)).toList(), lanes);
  }

  public void run() {
    runFirst(lanes);
  }

  /** Runs on so many lanes, and on the few after them that fill a vector. */
  public void runFirst(int count) {
    int padded = Loop.padded(count);
    for (Pass pass : passes) {
      pass.run(padded);
    }
  }

  /** Reads the graph's variables again. */
  public void refresh() {
    for (Pass pass : passes) {
      pass.refresh();
    }
  }
}

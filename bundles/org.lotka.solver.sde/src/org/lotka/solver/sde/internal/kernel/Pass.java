package org.lotka.solver.sde.internal.kernel;

import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.lotka.solver.sde.internal.loop.Loop;

/** A shared loop, bound to one kernel's arrays and numbers. */
final class Pass {
  private final Loop loop;
  private final Object[] arrays;
  private final List<LongSupplier> sources;
  private final long[] uniforms;

  Pass(Loop loop, Object[] arrays, List<LongSupplier> sources) {
    this.loop = loop;
    this.arrays = arrays;
    this.sources = sources;
    uniforms = new long[sources.size()];
    refresh();
  }

  Pass replacing(Map<Object, Object> others) {
    return new Pass(
        loop, Stream.of(arrays).map(array -> others.getOrDefault(array, array)).toArray(), sources);
  }

  void refresh() {
    for (int i = 0; i < uniforms.length; i++) {
      uniforms[i] = sources.get(i).getAsLong();
    }
  }

  void run(int lanes) {
    loop.run(arrays, uniforms, 0, lanes);
  }
}

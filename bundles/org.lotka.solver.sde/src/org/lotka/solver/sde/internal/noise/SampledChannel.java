package org.lotka.solver.sde.internal.noise;

import java.util.Arrays;
import org.lotka.api.noise.ColouredSampler;
import org.lotka.api.noise.Sampler;
import org.lotka.solver.sde.internal.kernel.Graph;
import org.lotka.solver.sde.internal.kernel.Value;

/** Coloured noise or impulses, drawn by the noise's own sampler. */
final class SampledChannel implements Channel {
  private final Sampler sampler;
  private final boolean needsValue;
  private final double[][] integrals;
  private final double[] midway;

  SampledChannel(Sampler sampler, boolean needsValue, int parts, int lanes) {
    this.sampler = sampler;
    this.needsValue = needsValue;
    integrals = new double[parts][lanes];
    midway = new double[lanes];
  }

  void start(int lane) {
    sampler.start(lane);
  }

  void draw(double step) {
    for (int part = 0; part < parts(); part++) {
      System.arraycopy(sampler.advance(step / parts()), 0, integrals[part], 0, midway.length);
      if (part == 0) {
        noteValueOf(sampler);
      }
    }
  }

  /** The noise's value half way through the step. */
  double[] midway() {
    return midway;
  }

  @Override
  public int parts() {
    return integrals.length;
  }

  @Override
  public Value increment(Graph graph, int part, Value step) {
    return graph.load(integrals[part]);
  }

  @Override
  public void gather(Channel finer, int half, int lanes) {
    SampledChannel source = (SampledChannel) finer;
    double[] sum = integrals[half % parts()];
    if (half < parts()) {
      Arrays.fill(sum, 0);
    }
    for (double[] term : source.integrals) {
      for (int lane = 0; lane < lanes; lane++) {
        sum[lane] += term[lane];
      }
    }
    if (half == 0) {
      noteValueOf(source.sampler);
    }
  }

  private void noteValueOf(Sampler source) {
    if (needsValue && source instanceof ColouredSampler coloured) {
      System.arraycopy(coloured.values(), 0, midway, 0, midway.length);
    }
  }
}

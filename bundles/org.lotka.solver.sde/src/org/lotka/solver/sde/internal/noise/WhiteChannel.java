package org.lotka.solver.sde.internal.noise;

import java.util.Arrays;
import java.util.List;
import org.lotka.solver.sde.internal.kernel.Graph;
import org.lotka.solver.sde.internal.kernel.Value;

/**
 * White noise: the increments of a Wiener process, kept as standard normal numbers that the step
 * itself scales.
 */
final class WhiteChannel implements Channel {
  private static final float ROOT_HALF = (float) Math.sqrt(0.5);

  private final double intensity;
  private final float[][] normals;

  WhiteChannel(double intensity, int parts, int lanes) {
    this.intensity = intensity;
    normals = new float[parts][lanes];
  }

  List<float[]> normals() {
    return List.of(normals);
  }

  @Override
  public int parts() {
    return normals.length;
  }

  @Override
  public Value increment(Graph graph, int part, Value step) {
    return graph.load(normals[part]).convert().times(step.times(intensity / parts()).sqrt());
  }

  @Override
  public void gather(Channel finer, int half, int lanes) {
    float[] sum = normals[half % parts()];
    if (half < parts()) {
      Arrays.fill(sum, 0);
    }
    for (float[] term : ((WhiteChannel) finer).normals) {
      addShare(term, sum, lanes);
    }
  }

  private static void addShare(float[] term, float[] sum, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      sum[lane] += ROOT_HALF * term[lane];
    }
  }
}

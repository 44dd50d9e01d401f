package org.lotka.solver.sde.verify;

import java.util.function.Function;
import org.lotka.api.noise.Lanes;
import org.lotka.api.noise.Sampler;
import org.lotka.solver.sde.internal.noise.RandomLanes;

/** A sampler by itself, on started lanes. */
record NoiseTrial(RandomLanes lanes, Sampler sampler) {
  static NoiseTrial of(Function<Lanes, Sampler> noise, int count) {
    RandomLanes lanes = new RandomLanes(count);
    NoiseTrial trial = new NoiseTrial(lanes, noise.apply(lanes));
    for (int lane = 0; lane < lanes.count(); lane++) {
      trial.start(lane, lane);
    }
    return trial;
  }

  void start(int lane, long path) {
    lanes.seed(lane, 1, path);
    sampler.start(lane);
  }

  /** Each lane's integral over so many more steps. */
  double[] integrate(double step, int steps) {
    double[] sums = new double[lanes.count()];
    for (int i = 0; i < steps; i++) {
      double[] integrals = sampler.advance(step);
      for (int lane = 0; lane < sums.length; lane++) {
        sums[lane] += integrals[lane];
      }
    }
    return sums;
  }
}

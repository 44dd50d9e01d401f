package org.lotka.solver.fokkerplanck.internal;

import java.util.List;
import org.lotka.api.analysis.Method;
import org.lotka.api.analysis.Standing;
import org.lotka.api.setting.Interval;
import org.lotka.api.setting.Setting;

/** What the {@code fokker-planck} methods of the different analyses share. */
abstract class GridMethod implements Method {
  static final Setting<Double> TOLERANCE =
      Setting.number(
              "tolerance",
              "the relative error at which fokker-planck stops refining its grid",
              Interval.closed(1e-6, 0.05))
          .orElse(0.001);

  @Override
  public String name() {
    return "fokker-planck";
  }

  @Override
  public Standing standing() {
    return Standing.CONVERGED;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(TOLERANCE);
  }
}

package org.lotka.api.analysis;

import java.util.List;
import org.lotka.api.setting.Interval;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.ValueType;

/** The keys of {@code [simulation]}, which any analysis may override. Methods choose unset ones. */
public final class Simulation {
  public static final Setting<Long> PATHS =
      Setting.optional(
          "paths", "the number of simulated paths", new ValueType.Whole(1, 1_000_000_000));

  public static final Setting<Double> STEP =
      Setting.number("step", "the time step", Interval.POSITIVE).orUnset();

  public static final Setting<Double> BURN_IN =
      Setting.number("burn_in", "the time discarded before measuring", Interval.NON_NEGATIVE)
          .orUnset();

  public static final Setting<Double> DURATION =
      Setting.number(
              "duration",
              "the time measured after the burn-in; for a first passage, the cap on a path",
              Interval.POSITIVE)
          .orUnset();

  public static final Setting<String> SCHEME =
      Setting.optional("scheme", "the integration scheme", new ValueType.SchemeName());

  public static final Setting<Double> PRECISION =
      Setting.number(
              "precision",
              "in place of paths: the relative standard error at which to stop",
              Interval.open(0, 1))
          .orUnset();

  public static final List<Setting<?>> SETTINGS =
      List.of(PATHS, STEP, BURN_IN, DURATION, SCHEME, PRECISION);

  private Simulation() {}
}

package org.lotka.noise.internal;

import org.lotka.api.Finding;
import org.lotka.api.Numbers;
import org.lotka.api.noise.ColouredNoise;
import org.lotka.api.noise.ColouredSampler;
import org.lotka.api.noise.Lanes;
import org.lotka.api.noise.Spectrum;

/** Stationary Gaussian noise with an exponential correlation. */
public record OrnsteinUhlenbeck(double sd, double correlationTime) implements ColouredNoise {
  @Override
  public String description() {
    return "Ornstein-Uhlenbeck noise with standard deviation "
        + Numbers.brief(sd)
        + " and correlation time "
        + Numbers.brief(correlationTime);
  }

  @Override
  public Finding<Spectrum> spectrum() {
    return Finding.of(
        frequency -> {
          double angle = frequency * correlationTime;
          return 2 * sd * sd * correlationTime / (1 + angle * angle);
        });
  }

  @Override
  public boolean isSilent() {
    return sd == 0;
  }

  @Override
  public double timeScale() {
    return correlationTime;
  }

  @Override
  public ColouredSampler sampler(Lanes lanes) {
    return new Exact(lanes);
  }

  /**
   * The joint law of the next value and the integral (Gillespie 1996). Given both ends, the
   * integral is normal about their weighted sum.
   */
  private record Transition(
      double step, double decay, double spread, double weight, double scatter) {
    static Transition over(double step, double sd, double correlationTime) {
      double half = step / correlationTime / 2;
      double tanh = StrictMath.tanh(half);
      // The difference of the two loses all its digits at short steps; its series does not.
      double gap = half < 1e-3 ? half * half * half / 3 : half - tanh;
      return new Transition(
          step,
          StrictMath.exp(-2 * half),
          sd * Math.sqrt(-StrictMath.expm1(-4 * half)),
          correlationTime * tanh,
          2 * sd * correlationTime * Math.sqrt(gap));
    }
  }

  private final class Exact implements ColouredSampler {
    private final Lanes lanes;
    private final double[] values;
    private final double[] shocks;
    private final double[] integrals;
    private final Runnable draw;
    private Transition transition = Transition.over(0, sd, correlationTime);

    Exact(Lanes lanes) {
      this.lanes = lanes;
      values = lanes.newState();
      shocks = new double[lanes.count()];
      integrals = new double[lanes.count()];
      draw = lanes.normals(shocks, integrals);
    }

    @Override
    public void start(int lane) {
      values[lane] = sd * lanes.normal(lane);
    }

    @Override
    public double[] advance(double step) {
      if (step != transition.step()) {
        transition = Transition.over(step, sd, correlationTime);
      }
      draw.run();
      Transition law = transition;
      for (int lane = 0; lane < values.length; lane++) {
        double next = law.decay() * values[lane] + law.spread() * shocks[lane];
        integrals[lane] = law.weight() * (values[lane] + next) + law.scatter() * integrals[lane];
        values[lane] = next;
      }
      return integrals;
    }

    @Override
    public double[] values() {
      return values;
    }
  }
}

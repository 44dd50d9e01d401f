package org.lotka.noise.internal;

import java.util.Map;
import org.lotka.algebra.Expression;
import org.lotka.api.Finding;
import org.lotka.api.Numbers;
import org.lotka.api.noise.ColouredNoise;
import org.lotka.api.noise.ColouredSampler;
import org.lotka.api.noise.Lanes;
import org.lotka.api.noise.Spectrum;

/** A sinusoid whose phase starts at zero and diffuses, as Dimentberg (2002) proposes. */
public record Seasonal(double amplitude, double period, double phaseDiffusion)
    implements ColouredNoise {
  /** With less variance of the phase in one period, it stays in step for hundreds of cycles. */
  private static final double LEAST_WANDERING = 0.01;

  @Override
  public String description() {
    String sinusoid =
        "a sinusoid of amplitude "
            + Numbers.brief(amplitude)
            + " and period "
            + Numbers.brief(period);
    return phaseDiffusion == 0
        ? sinusoid
        : sinusoid + " with phase diffusion " + Numbers.brief(phaseDiffusion);
  }

  @Override
  public Finding<Spectrum> spectrum() {
    if (phaseDiffusion * period < LEAST_WANDERING) {
      return Finding.missing(
          (phaseDiffusion == 0 ? "a pure sinusoid" : "a sinusoid whose phase hardly wanders")
              + " can lock the cycles to itself, which no theory of random kicks describes");
    }
    return Finding.of(
        frequency -> line(frequency - angularFrequency()) + line(frequency + angularFrequency()));
  }

  @Override
  public boolean isSilent() {
    return amplitude == 0;
  }

  @Override
  public double timeScale() {
    return 1 / (angularFrequency() + halfWidth());
  }

  @Override
  public ColouredSampler sampler(Lanes lanes) {
    return new Phases(lanes);
  }

  private double angularFrequency() {
    return 2 * Math.PI / period;
  }

  /** The rate at which the wandering phase makes the correlation fade. */
  private double halfWidth() {
    return phaseDiffusion / 2;
  }

  private double line(double detuning) {
    return amplitude
        * amplitude
        / 2
        * halfWidth()
        / (halfWidth() * halfWidth() + detuning * detuning);
  }

  /**
   * The phase is exact at the end of each step and is taken as straight in between. The wiggles
   * that this leaves out shrink the integral by a known factor on average.
   */
  private final class Phases implements ColouredSampler {
    private final double[] phases;
    private final double[] turns;
    private final double[] integrals;
    private final double[] values;
    private final Runnable draw;
    private final Runnable averageSine;
    private final Runnable evaluate;

    Phases(Lanes lanes) {
      phases = lanes.newState();
      turns = new double[lanes.count()];
      integrals = new double[lanes.count()];
      values = new double[lanes.count()];
      draw = phaseDiffusion == 0 ? () -> {} : lanes.normals(turns);
      Map<String, double[]> symbols = Map.of("phase", phases, "turn", turns);
      // The tiny term keeps a turn of exactly zero from giving 0/0.
      Expression average =
          Expression.parse("sin(phase - turn/2)*sin(turn/2 + 1e-150)/(turn/2 + 1e-150)");
      averageSine = lanes.formula(average, symbols, integrals);
      evaluate = lanes.formula(Expression.parse("sin(phase)").times(amplitude), symbols, values);
    }

    @Override
    public void start(int lane) {
      phases[lane] = 0;
    }

    @Override
    public double[] advance(double step) {
      double steady = angularFrequency() * step;
      double spread = Math.sqrt(phaseDiffusion * step);
      draw.run();
      for (int lane = 0; lane < phases.length; lane++) {
        turns[lane] = steady + spread * turns[lane];
        phases[lane] += turns[lane];
      }
      averageSine.run();
      double scale = amplitude * step * StrictMath.exp(-phaseDiffusion * step / 12);
      for (int lane = 0; lane < phases.length; lane++) {
        integrals[lane] *= scale;
      }
      return integrals;
    }

    @Override
    public double[] values() {
      evaluate.run();
      return values;
    }
  }
}

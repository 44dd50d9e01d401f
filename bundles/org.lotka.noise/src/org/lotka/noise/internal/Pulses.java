package org.lotka.noise.internal;

import org.lotka.api.Finding;
import org.lotka.api.Numbers;
import org.lotka.api.noise.ImpulseNoise;
import org.lotka.api.noise.Lanes;
import org.lotka.api.noise.Sampler;
import org.lotka.api.noise.Spectrum;

/** Impulses at the times of a Poisson process, with independent normal areas. */
public record Pulses(double rate, double mean, double sd) implements ImpulseNoise {
  /** Up to this area, a pulse's higher moments add only a few percent to what its square does. */
  private static final double LARGEST_WEAK_AREA = 0.25;

  /** A Poisson count with a greater mean is drawn as a normal number. */
  private static final int MOST_DRAWS = 256;

  @Override
  public String description() {
    return "pulses at rate "
        + Numbers.brief(rate)
        + " with areas of mean "
        + Numbers.brief(mean)
        + " and standard deviation "
        + Numbers.brief(sd);
  }

  @Override
  public Finding<Spectrum> spectrum() {
    double area = StrictMath.hypot(mean, sd);
    if (area > LARGEST_WEAK_AREA) {
      return Finding.missing(
          "the pulses are too strong to be treated as many small kicks: their typical area is "
              + Numbers.brief(area)
              + ", and the limit is "
              + Numbers.brief(LARGEST_WEAK_AREA));
    }
    return Finding.of(new Flat(rate * area * area, rate * mean));
  }

  @Override
  public boolean isSilent() {
    return rate == 0 || mean == 0 && sd == 0;
  }

  @Override
  public double timeScale() {
    return 1 / rate;
  }

  @Override
  public Sampler sampler(Lanes lanes) {
    return new Train(lanes);
  }

  /** Campbell's theorem. */
  private record Flat(double level, double mean) implements Spectrum {
    @Override
    public double density(double frequency) {
      return level;
    }
  }

  private final class Train implements Sampler {
    private final Lanes lanes;
    private final double[] waits;
    private final double[] areas;

    Train(Lanes lanes) {
      this.lanes = lanes;
      waits = lanes.newState();
      areas = new double[lanes.count()];
    }

    @Override
    public void start(int lane) {
      waits[lane] = drawWait(lane);
    }

    @Override
    public double[] advance(double step) {
      for (int lane = 0; lane < waits.length; lane++) {
        waits[lane] -= step;
        areas[lane] = 0;
      }
      for (int lane = 0; lane < waits.length; lane++) {
        if (waits[lane] < 0) {
          double count = countArrivals(lane);
          areas[lane] = count * mean + (sd == 0 ? 0 : Math.sqrt(count) * sd * lanes.normal(lane));
        }
      }
      return areas;
    }

    /** Counts the pulse that is overdue and those after it, and leaves the wait for the next. */
    private double countArrivals(int lane) {
      double expected = -waits[lane] * rate;
      if (expected > MOST_DRAWS) {
        start(lane);
        return 1 + Math.rint(expected + Math.sqrt(expected) * lanes.normal(lane));
      }
      int count = 0;
      while (waits[lane] < 0) {
        waits[lane] += drawWait(lane);
        count++;
      }
      return count;
    }

    private double drawWait(int lane) {
      return -StrictMath.log(lanes.uniform(lane)) / rate;
    }
  }
}

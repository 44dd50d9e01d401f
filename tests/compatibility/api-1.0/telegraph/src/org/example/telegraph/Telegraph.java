package org.example.telegraph;

import org.lotka.api.Finding;
import org.lotka.api.Numbers;
import org.lotka.api.noise.ColouredNoise;
import org.lotka.api.noise.ColouredSampler;
import org.lotka.api.noise.Lanes;
import org.lotka.api.noise.Spectrum;

/** Plus or minus an amplitude, with the covariance amplitude^2 exp(-2 rate |lag|). */
record Telegraph(double amplitude, double rate) implements ColouredNoise {
  @Override
  public String description() {
    return "telegraph noise of amplitude "
        + Numbers.brief(amplitude)
        + " and rate "
        + Numbers.brief(rate);
  }

  @Override
  public boolean isSilent() {
    return amplitude == 0;
  }

  @Override
  public double timeScale() {
    return 1 / (2 * rate);
  }

  @Override
  public Finding<Spectrum> spectrum() {
    return Finding.of(
        frequency -> 4 * rate * amplitude * amplitude / (4 * rate * rate + frequency * frequency));
  }

  @Override
  public ColouredSampler sampler(Lanes lanes) {
    return new Switches(lanes, amplitude, rate);
  }
}

package org.lotka.montecarlo.internal.longrun;

import java.util.List;
import java.util.Optional;
import org.lotka.api.analysis.Simulation;
import org.lotka.dynamics.CharacteristicRates;
import org.lotka.dynamics.LastChange;
import org.lotka.montecarlo.internal.ensemble.EnsembleRunner;
import org.lotka.montecarlo.internal.ensemble.SimulationSetup;
import org.lotka.montecarlo.internal.ensemble.TimeGrid;
import org.lotka.montecarlo.internal.statistics.Jackknife;
import org.lotka.montecarlo.internal.statistics.RoundNumbers;

/**
 * Chooses the burn-in and the duration, by lengthening a pilot run until it has forgotten its
 * start. Its constants were checked by the benchmark's coverage of the self-competition model.
 */
record BurnInPilot(SimulationSetup setup, LongRunDesign design) {

  private static final int PILOT_PATHS = 128;
  private static final double PILOT_SHARE = 0.1;
  private static final double PILOT_GROWTH = 2.5;
  private static final double CORRELATION_TIMES = 8;
  private static final double FIRST_RELAXATIONS = 6;
  private static final double FIRST_CYCLES = 15;
  private static final double FORCING_TIMES = 30;
  private static final double BURN_INS_MEASURED = 4;
  static final int FEWEST_STEPS = 100;
  private static final int FEWEST_INTERVALS = 100;

  /** A time T gives a variance to a relative error of about sqrt(this * correlation time / T). */
  private static final double ERROR_FACTOR = 5;

  /** A vector's worth of paths costs no more than one. */
  private static final int CHEAPEST_PATHS = 32;

  /** If a species dwindles for good, no longer run or larger ensemble would settle. */
  private record Memory(double burnIn, double correlationTime, boolean dwindles) {}

  TimeGrid grid(double step, EnsembleRunner runner) {
    Optional<Double> burnIn = setup.given(Simulation.BURN_IN);
    Optional<Double> duration = setup.given(Simulation.DURATION);
    if (burnIn.isPresent() && duration.isPresent()) {
      return TimeGrid.fixed(step, burnIn.get(), duration.get());
    }
    if (Double.isFinite(setup.time().end())) {
      return withinInputs(step, burnIn, duration);
    }
    Memory memory = probe(step, runner);
    double discarded = burnIn.orElse(memory.burnIn());
    double measured = duration.orElse(duration(memory, step));
    return new TimeGrid(step, discarded, measured, discarded + measured, memory.dwindles());
  }

  /** A measured series leaves no room for pilot runs of growing length. */
  private TimeGrid withinInputs(double step, Optional<Double> burnIn, Optional<Double> duration) {
    double end = setup.time().end();
    double room = duration.map(given -> end - given).orElse(end / (1 + BURN_INS_MEASURED));
    double discarded = burnIn.orElse(Math.max(0, Math.min(RoundNumbers.up(guess(step)), room)));
    return TimeGrid.fixed(step, discarded, duration.orElse(end - discarded));
  }

  private double guess(double step) {
    CharacteristicRates scales = setup.scales();
    double own = Math.min(FIRST_RELAXATIONS * scales.relaxation(), FIRST_CYCLES * scales.cycle());
    return Math.max(own, Math.max(FORCING_TIMES * scales.forcing(), FEWEST_STEPS * step));
  }

  private Memory probe(double step, EnsembleRunner runner) {
    double longest = PILOT_SHARE * setup.budget() * step / (3 * PILOT_PATHS);
    double lastChange = LastChange.of(setup.dynamics());
    double guess = guess(step) + (lastChange < longest ? lastChange : 0);
    for (double time = Math.min(guess, longest); ; time = Math.min(time * PILOT_GROWTH, longest)) {
      Calibration calibration =
          Calibration.prepare(runner, TimeGrid.fixed(step, time, 2 * time), List.of());
      TimeAverage pilot = new TimeAverage(runner, calibration, design, List.of());
      Jackknife jackknife = runner.pilot(pilot, PILOT_PATHS);
      double correlationTime = pilot.correlationTime(jackknife);
      boolean enough = pilot.hasSettled(jackknife) && time >= CORRELATION_TIMES * correlationTime;
      boolean dwindles = pilot.dwindles(jackknife);
      if (enough || dwindles || time * Math.sqrt(PILOT_GROWTH) > longest) {
        return new Memory(RoundNumbers.up(time), correlationTime, dwindles);
      }
    }
  }

  /** A few burn-ins; or, if the study fixes the paths, what they need to reach the precision. */
  private double duration(Memory memory, double step) {
    double wanted = BURN_INS_MEASURED * memory.burnIn();
    Optional<Long> paths = setup.given(Simulation.PATHS).filter(any -> !setup.isDeterministic());
    if (paths.isPresent()) {
      double total = ERROR_FACTOR * memory.correlationTime() / Math.pow(setup.precision(), 2);
      double affordable = setup.budget() * step / Math.max(CHEAPEST_PATHS, paths.get());
      wanted = Math.max(memory.burnIn(), Math.min(total / paths.get(), affordable));
    }
    double cycles =
        Math.min(
            design.fewestCycles() * setup.scales().cycle(), setup.budget() * step / PILOT_PATHS);
    double samples = FEWEST_INTERVALS * design.interval().orElse(0);
    return RoundNumbers.up(Math.max(samples, Math.max(wanted, cycles)));
  }
}

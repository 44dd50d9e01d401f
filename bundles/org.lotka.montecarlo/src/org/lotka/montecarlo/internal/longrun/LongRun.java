package org.lotka.montecarlo.internal.longrun;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lotka.algebra.Expression;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.result.Answer;
import org.lotka.montecarlo.internal.ensemble.Experiment;
import org.lotka.montecarlo.internal.ensemble.Laboratory;
import org.lotka.montecarlo.internal.ensemble.Measurement;
import org.lotka.montecarlo.internal.ensemble.Plan;
import org.lotka.montecarlo.internal.ensemble.Setup;
import org.lotka.montecarlo.internal.ensemble.TimeScales;
import org.lotka.montecarlo.internal.statistics.Round;
import org.lotka.montecarlo.internal.statistics.Tally;

/**
 * An experiment on the state that paths settle into. It lengthens a pilot run until that has
 * forgotten its start, and takes the burn-in and the duration from it.
 *
 * @param readouts those that the instruments need beyond the densities and their logarithms
 * @param usualStep the step to try first
 * @param fewestCycles the least duration that is chosen, in the ecosystem's cycles
 */
record LongRun(
    Setup setup,
    List<Expression> readouts,
    double usualStep,
    double fewestCycles,
    Function<Bench, List<Instrument>> instruments)
    implements Experiment {

  private static final int PILOT_PATHS = 128;
  private static final double PILOT_SHARE = 0.1;
  private static final double PILOT_GROWTH = 2.5;
  private static final double CORRELATION_TIMES = 8;
  private static final double FIRST_RELAXATIONS = 6;
  private static final double FIRST_CYCLES = 15;
  private static final double FORCING_TIMES = 30;
  private static final double BURN_INS_MEASURED = 4;
  private static final int FEWEST_STEPS = 100;

  /** A time T gives a variance to a relative error of about sqrt(this * correlation time / T). */
  private static final double ERROR_FACTOR = 5;

  /** A vector's worth of paths costs no more than one. */
  private static final int CHEAPEST_PATHS = 32;

  /** If a species dwindles for good, no longer run or larger ensemble would settle. */
  private record Memory(double burnIn, double correlationTime, boolean dwindles) {}

  @Override
  public Plan plan(double step, Laboratory laboratory) {
    Optional<Double> burnIn = setup.given(Simulation.BURN_IN);
    Optional<Double> duration = setup.given(Simulation.DURATION);
    if (burnIn.isPresent() && duration.isPresent()) {
      return Plan.fixed(step, burnIn.get(), duration.get());
    }
    Memory memory = probe(step, laboratory);
    double discarded = burnIn.orElse(memory.burnIn());
    double measured = duration.orElse(duration(memory, step));
    return new Plan(step, discarded, measured, discarded + measured, memory.dwindles());
  }

  @Override
  public void record(Plan plan, Answer.Builder answer) {
    setup.record(Simulation.BURN_IN, plan.burnIn(), answer);
    setup.record(Simulation.DURATION, plan.duration(), answer);
  }

  @Override
  public Measurement measurement(Plan plan, Laboratory laboratory) {
    Bench bench = Bench.prepare(laboratory, plan, readouts);
    return new TimeAverage(bench, instruments.apply(bench));
  }

  @Override
  public double firstStep() {
    double duration = setup.given(Simulation.DURATION).orElse(Double.POSITIVE_INFINITY);
    return Math.min(usualStep, duration / FEWEST_STEPS);
  }

  private Memory probe(double step, Laboratory laboratory) {
    TimeScales scales = setup.scales();
    double longest = PILOT_SHARE * setup.budget() * step / (3 * PILOT_PATHS);
    double guess = Math.min(FIRST_RELAXATIONS * scales.relaxation(), FIRST_CYCLES * scales.cycle());
    guess = Math.max(guess, Math.max(FORCING_TIMES * scales.forcing(), FEWEST_STEPS * step));
    for (double time = Math.min(guess, longest); ; time = Math.min(time * PILOT_GROWTH, longest)) {
      Bench bench = Bench.prepare(laboratory, Plan.fixed(step, time, 2 * time), List.of());
      TimeAverage pilot = new TimeAverage(bench, List.of());
      Tally tally = laboratory.pilot(pilot, PILOT_PATHS);
      double correlationTime = pilot.correlationTime(tally);
      boolean enough = pilot.hasSettled(tally) && time >= CORRELATION_TIMES * correlationTime;
      boolean dwindles = pilot.dwindles(tally);
      if (enough || dwindles || time * Math.sqrt(PILOT_GROWTH) > longest) {
        return new Memory(Round.up(time), correlationTime, dwindles);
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
        Math.min(fewestCycles * setup.scales().cycle(), setup.budget() * step / PILOT_PATHS);
    return Round.up(Math.max(wanted, cycles));
  }
}

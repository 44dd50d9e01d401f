package org.lotka.montecarlo.internal.longrun;

import java.util.List;
import org.apache.commons.math3.primes.Primes;
import org.lotka.analysis.Names;
import org.lotka.api.Numbers;
import org.lotka.montecarlo.internal.ensemble.Batch;
import org.lotka.montecarlo.internal.ensemble.Cohort;
import org.lotka.montecarlo.internal.ensemble.Lanes;
import org.lotka.montecarlo.internal.ensemble.Measurement;
import org.lotka.montecarlo.internal.ensemble.Plan;
import org.lotka.montecarlo.internal.ensemble.Report;
import org.lotka.montecarlo.internal.ensemble.Spares;
import org.lotka.montecarlo.internal.ensemble.TimeScales;
import org.lotka.montecarlo.internal.statistics.Statistic;
import org.lotka.montecarlo.internal.statistics.Tally;
import org.lotka.montecarlo.internal.statistics.Taper;

/** Runs paths through their burn-in, and then shows them to some instruments. */
final class TimeAverage implements Measurement {
  /** With fewer paths than this, stretches of each path stand in for independent ones. */
  private static final int FEW_PATHS = 16;

  private static final int STRETCHES = 32;
  private static final double CORRELATION_TIMES_PER_STRETCH = 6;
  private static final int SHORTEST_STRIDE = 7;
  private static final int LONGEST_STRIDE = 1_000_000;
  private static final int FEWEST_SAMPLES = 64;

  private final Bench bench;
  private final Plan plan;
  private final List<Instrument> instruments;
  private final Settling settling;
  private final int extinctions;
  private final long steps;
  private final int stride;
  private final Spares<Lanes> spares = new Spares<>();

  TimeAverage(Bench bench, List<Instrument> instruments) {
    this.bench = bench;
    this.instruments = instruments;
    plan = bench.plan();
    settling = new Settling(bench);
    extinctions = bench.slots().take(bench.species().size());
    steps = plan.stepsIn(plan.duration());
    stride = stride(bench.setup().scales());
  }

  @Override
  public int size() {
    return bench.slots().size();
  }

  @Override
  public double step() {
    return plan.step();
  }

  @Override
  public double[][] measure(Batch batch) {
    int stretches = stretches(batch.ensemble());
    int widest = instruments.stream().mapToInt(Instrument::widest).reduce(batchPaths(), Math::min);
    return Cohort.measure(
        batch,
        new Cohort.Protocol(
            bench.readouts(), size(), stretches, widest, cohort -> follow(cohort, stretches)),
        spares);
  }

  @Override
  public List<Statistic> headlines(double[] total) {
    return instruments.stream().flatMap(each -> each.headlines(total).stream()).toList();
  }

  @Override
  public void report(Tally tally, Report report) {
    instruments.forEach(instrument -> instrument.report(tally, report));
    List<String> drifting = settling.drifting(tally);
    List<String> dwindling = settling.dwindling(tally);
    if (!dwindling.isEmpty()) {
      report.warn(
          "The ensemble has not settled, because the paths of "
              + Names.listed(dwindling)
              + " dwindle towards zero. These numbers depend on the length of the run;"
              + " first-passage gives the time until a collapse.");
    } else if (!drifting.isEmpty() || plan.futile()) {
      report.warn(
          "The ensemble has not settled after a burn-in of "
              + Numbers.brief(plan.burnIn())
              + ": the distribution of "
              + Names.listed(drifting.isEmpty() ? bench.species() : drifting)
              + " differs between the two halves of the run. Set a longer burn_in, unless there is no stationary state to reach.");
    }
    double[] total = tally.total();
    int stretches = stretches((long) (total[SOUND] + total[BLOWN_UP]));
    if (stretches > 1
        && !bench.setup().isDeterministic()
        && CORRELATION_TIMES_PER_STRETCH * correlationTime(tally) > plan.duration() / stretches) {
      report.warn(
          "The run is too short, for so few paths, to trust its standard errors. Set more paths or a longer duration.");
    }
    reportExtinctions(total, report);
  }

  boolean hasSettled(Tally tally) {
    return settling.drifting(tally).isEmpty();
  }

  boolean dwindles(Tally tally) {
    return !settling.dwindling(tally).isEmpty();
  }

  double correlationTime(Tally tally) {
    return settling.correlationTime(tally, tally.total()[SOUND] * plan.duration());
  }

  private void follow(Cohort cohort, int stretches) {
    int refinement = cohort.refinement();
    long start = plan.stepsIn(plan.burnIn()) * refinement;
    long count = steps * refinement;
    long between = (long) stride * refinement;
    boolean everyStep = instruments.stream().anyMatch(Instrument::watchesEveryStep);
    cohort.advanceTo(start);
    List<Instrument.Recorder> recorders =
        instruments.stream().map(each -> each.attachTo(cohort)).toList();
    for (long step = everyStep ? 1 : between; step <= count; step += everyStep ? 1 : between) {
      cohort.advanceTo(start + step);
      double[][] readouts = cohort.read();
      double elapsed = (step - 0.5 * refinement) / count;
      double weight = Taper.at(elapsed);
      cohort.enterStretch((int) (elapsed * stretches));
      if (everyStep) {
        recorders.forEach(recorder -> recorder.step(readouts, weight));
      }
      if (step % between == 0) {
        settling.sample(cohort, readouts, weight, elapsed > 0.5);
        recorders.forEach(recorder -> recorder.sample(readouts, weight));
      }
    }
    countExtinctions(cohort);
  }

  /** Closer samples would tell nothing new. A prime number of steps does not lock to a season. */
  private int stride(TimeScales scales) {
    double fastest = 1 / scales.fastestRate();
    double interval = Math.max(fastest, Math.min(2 * fastest, scales.relaxation() / 4));
    double wanted = Math.min(LONGEST_STRIDE, Math.max(SHORTEST_STRIDE, interval / plan.step()));
    int stride = (int) Math.min(wanted, steps / FEWEST_SAMPLES);
    return stride < 2 ? 1 : Primes.nextPrime(stride);
  }

  private static int stretches(long paths) {
    return paths < FEW_PATHS ? (int) Math.ceil((double) STRETCHES / paths) : 1;
  }

  private void countExtinctions(Cohort cohort) {
    double[][] readouts = cohort.read();
    for (int species = 0; species < bench.species().size(); species++) {
      double[] logarithms = readouts[bench.logarithm(species)];
      int slot = extinctions + species;
      cohort.forEachUnit(
          (from, to, sums) -> {
            for (int lane = from; lane < to; lane++) {
              sums[slot] += logarithms[lane] == Double.NEGATIVE_INFINITY ? 1 : 0;
            }
          });
    }
  }

  private void reportExtinctions(double[] total, Report report) {
    for (int species = 0; species < bench.species().size(); species++) {
      if (total[extinctions + species] > 0) {
        report.warn(
            "At the end, "
                + bench.species().get(species)
                + " has died out on "
                + Numbers.percent(total[extinctions + species] / total[SOUND])
                + " of the paths, which count as zeros. Unless an inflow revives it, the results depend on the length of the run.");
      }
    }
  }
}

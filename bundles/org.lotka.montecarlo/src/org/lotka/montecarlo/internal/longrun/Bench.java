package org.lotka.montecarlo.internal.longrun;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lotka.algebra.Expression;
import org.lotka.montecarlo.internal.ensemble.Laboratory;
import org.lotka.montecarlo.internal.ensemble.Measurement;
import org.lotka.montecarlo.internal.ensemble.Plan;
import org.lotka.montecarlo.internal.ensemble.Purpose;
import org.lotka.montecarlo.internal.ensemble.Setup;
import org.lotka.montecarlo.internal.ensemble.Stepping;
import org.lotka.montecarlo.internal.ensemble.Survey;
import org.lotka.montecarlo.internal.statistics.MomentSums;
import org.lotka.montecarlo.internal.statistics.Slots;

/**
 * What instruments are calibrated against. The readouts are the densities, then their logarithms,
 * then any further ones.
 */
record Bench(Setup setup, Plan plan, List<Expression> readouts, Survey survey, Slots slots) {
  private static final int SURVEYED_PATHS = 16;
  private static final int SURVEYED_MOMENTS = 251;
  private static final long LONGEST_SURVEY = 200_000;

  static Bench prepare(Laboratory laboratory, Plan plan, List<Expression> further) {
    Setup setup = laboratory.setup();
    List<Expression> readouts = new ArrayList<>(setup.densities());
    IntStream.range(0, setup.start().length).mapToObj(setup::logarithm).forEach(readouts::add);
    readouts.addAll(further);
    long first = plan.stepsIn(plan.burnIn());
    long last = first + Math.min(plan.stepsIn(plan.duration()), Math.max(first, LONGEST_SURVEY));
    Stepping stepping = setup.stepping(Purpose.SURVEY, plan.step());
    long[] steps = Survey.evenSteps(first, last, SURVEYED_MOMENTS);
    Survey survey = Survey.take(laboratory, stepping, SURVEYED_PATHS, readouts, steps);
    return new Bench(setup, plan, readouts, survey, Measurement.slots());
  }

  List<String> species() {
    return setup.dynamics().species();
  }

  /** The place among the readouts of a species' logarithm. */
  int logarithm(int species) {
    return species().size() + species;
  }

  int further(int number) {
    return 2 * species().size() + number;
  }

  MomentSums momentsOf(int readout) {
    return MomentSums.in(slots, Survey.middle(survey.sample(readout)));
  }
}

package org.lotka.montecarlo.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.lotka.api.analysis.Execution;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.simulation.Statistic;
import org.lotka.fixtures.Ecosystems;
import org.lotka.fixtures.Forcings;
import org.lotka.montecarlo.internal.statistics.Jackknife;
import org.lotka.solver.sde.Simulator;

class StepHalvingTest {
  private static final double STEP = 0.01;
  private static final long ENSEMBLE = 1024;

  private final Ecosystem ecosystem = Forcings.onAll(Ecosystems.typed("x = x*(1 - x)"), 0.01);
  private final SimulationSetup setup =
      SimulationSetup.of(
          Question.about(ecosystem).with(Simulation.STEP, STEP),
          Simulator.of(ecosystem),
          new double[] {1});
  private final List<Double> stepsTaken = new ArrayList<>();

  /** The standard deviation of one path at half the step. */
  private double scatter;

  @Test
  void twiceTheStepClearsAHarmlessOneThatHalvingLeftInDoubt() {
    scatter = 0.1;

    StepHalving check = check(step -> 1 + 0.1 * step, step -> false);

    assertThat(stepsTaken).contains(2 * STEP);
    assertThat(check.paths()).isEqualTo(ENSEMBLE / 8);
    assertThat(check.shifts().get(0).change().value())
        .isCloseTo(-0.1 * STEP / 2, withinPercentage(1));
  }

  @Test
  void anErrorIsMeasuredAtTheStepItself() {
    StepHalving check = check(step -> 1 + 400 * step * step, step -> false);

    assertThat(check.warning().orElseThrow()).contains("of 0.01 lowers value by about 2.9%");
  }

  @Test
  void anErrorThatTwiceTheStepSharesIsFound() {
    assertThat(check(step -> step < STEP ? 0.5 : 1, step -> false).warning()).isPresent();
  }

  @Test
  void aFaultOfTwiceTheStepIsNotHeldAgainstIt() {
    scatter = 0.1;

    StepHalving check = check(step -> step > STEP ? 2 : 1, step -> false);

    assertThat(check.paths()).isEqualTo(ENSEMBLE / 2);
    assertThat(check.shrinking(setup.simulator().order())).isEqualTo(1);
  }

  @Test
  void pathsThatBlowUpAtBothStepsAreTriedAtHalfOfIt() {
    assertThat(check(step -> 1, step -> step >= STEP).suspectsInstability()).isTrue();
  }

  @Test
  void evidenceAgainstAGivenStepThatFallsShortOfAWarningIsFollowedUp() {
    // The first 64 paths show the change of 0.01 at 2.6 standard errors.
    scatter = 0.03;

    StepHalving check = check(step -> 1 + 2 * step, step -> false);

    assertThat(check.paths()).isEqualTo(ENSEMBLE / 2);
    assertThat(check.warning()).isPresent();
  }

  private StepHalving check(DoubleUnaryOperator value, DoublePredicate blowsUp) {
    EnsembleRunner runner = new EnsembleRunner(setup, Execution.INLINE);
    return StepHalving.of(runner, new Formula(value, blowsUp), ENSEMBLE).orElseThrow();
  }

  /** Every path gives a known function of the step. If any blow up, one in each batch does. */
  private final class Formula implements Measurement {
    private final DoubleUnaryOperator value;
    private final DoublePredicate blowsUp;
    private final int place = Measurement.layout(setup).size();

    Formula(DoubleUnaryOperator value, DoublePredicate blowsUp) {
      this.value = value;
      this.blowsUp = blowsUp;
    }

    @Override
    public int size() {
      return place + 1;
    }

    @Override
    public TimeGrid grid() {
      return TimeGrid.fixed(STEP, 0, 1);
    }

    @Override
    public boolean allowsDoubleStep() {
      return true;
    }

    @Override
    public double[][] measure(PathBatch batch) {
      double step = batch.stepping().step();
      stepsTaken.add(step);
      double[][] sums = new double[batch.units()][size()];
      double spread = step < STEP ? scatter * Math.sqrt((double) sums.length / batch.paths()) : 0;
      for (int unit = 0; unit < sums.length; unit++) {
        sums[unit][IN_RANGE] = 1;
        sums[unit][place] = value.applyAsDouble(step) + (unit % 2 == 0 ? spread : -spread);
      }
      sums[0][BLOWN_UP] = blowsUp.test(step) ? 1 : 0;
      return sums;
    }

    @Override
    public List<Statistic> statistics(double[] total) {
      return List.of(new Statistic("value", sums -> sums[place] / sums[IN_RANGE]));
    }

    @Override
    public void report(Jackknife jackknife, SampledAnswer report) {
      throw new AssertionError("The check reports nothing");
    }
  }
}

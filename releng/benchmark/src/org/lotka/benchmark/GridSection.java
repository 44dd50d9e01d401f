package org.lotka.benchmark;

import java.util.List;
import org.lotka.api.analysis.Execution;
import org.lotka.api.analysis.Method;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.result.Quantity;
import org.lotka.solver.fokkerplanck.internal.StationaryOnGrid;

/** A stationary Fokker-Planck solve in a cold JVM, beside a simulation of the same precision. */
final class GridSection implements Section {
  private static final double PRECISION = 0.001;
  private static final double SIMULATED_PRECISION = 0.005;

  @Override
  public List<Row> measure() {
    Question question = Question.about(Studies.ecosystem(Studies.HABITAT).with("n", 0.7));
    double grid = Stopwatch.wallSeconds(() -> relativeError(new StationaryOnGrid(), question));
    Question rough = question.with(Simulation.PRECISION, SIMULATED_PRECISION);
    double shortfall = relativeError(Studies.STATIONARY, rough) / PRECISION;
    double simulation =
        shortfall
            * shortfall
            * Stopwatch.cpuSeconds(() -> relativeError(Studies.STATIONARY, rough));
    return List.of(
        Row.atMost(
            "a stationary `fokker-planck` solve to 0.1%, before the JIT",
            grid,
            2,
            "s",
            Row.number(simulation / grid) + " times less than `monte-carlo` would take"));
  }

  private static double relativeError(Method method, Question question) {
    Quantity variance =
        method
            .answer(question, Execution.INLINE)
            .orElseThrow()
            .quantity("predator.variance")
            .orElseThrow();
    return variance.standardError().orElseThrow() / variance.value();
  }
}

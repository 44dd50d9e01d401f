package org.lotka.stability.internal.bifurcation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lotka.api.analysis.Execution;
import org.lotka.stability.internal.bifurcation.Branch.Point;

/** The attracting cycle, where there is one, at each of some values of the parameter. */
record CycleTrack(double[] parameters, List<Optional<Cycle>> cycles) {
  private static final int GRID_POINTS_PER_CYCLE = 8;

  /** Distances from a Hopf point, in steps of the grid: a new cycle grows as their square root. */
  private static final double[] BESIDE_HOPF = {-4, -2, -1, -0.25, 0, 0.25, 1, 2, 4};

  static CycleTrack along(
      List<Branch> branches, List<Threshold> thresholds, double[] grid, Execution execution) {
    List<Threshold> hopfs =
        thresholds.stream().filter(each -> each.kind() == Threshold.Kind.HOPF).toList();
    double[] parameters =
        DoubleStream.concat(
                IntStream.range(0, grid.length)
                    .filter(i -> i % GRID_POINTS_PER_CYCLE == 0)
                    .mapToDouble(i -> grid[i]),
                hopfs.stream().flatMapToDouble(hopf -> beside(hopf.parameter(), grid)))
            .sorted()
            .distinct()
            .toArray();
    List<Optional<Cycle>> cycles = new ArrayList<>();
    for (double parameter : parameters) {
      boolean atHopf = hopfs.stream().anyMatch(hopf -> hopf.parameter() == parameter);
      cycles.add(atHopf ? Optional.empty() : cycleAt(parameter, branches, execution));
      execution.progress((double) cycles.size() / parameters.length);
    }
    for (Threshold hopf : hopfs) {
      int index = Arrays.binarySearch(parameters, hopf.parameter());
      if (index >= 0 && (shrinksTo(cycles, index, 1) || shrinksTo(cycles, index, -1))) {
        double[] centre = hopf.point().densities();
        cycles.set(
            index,
            Optional.of(
                new Cycle(hopf.parameter(), centre, centre, 2 * Math.PI / hopf.frequency())));
      }
    }
    return new CycleTrack(parameters, cycles);
  }

  List<Cycle> found() {
    return cycles.stream().flatMap(Optional::stream).toList();
  }

  /** A measure of each cycle, and NaN where there is none. */
  double[] curve(ToDoubleFunction<Cycle> measure) {
    return cycles.stream()
        .mapToDouble(cycle -> cycle.map(measure::applyAsDouble).orElse(Double.NaN))
        .toArray();
  }

  private static DoubleStream beside(double hopf, double[] grid) {
    int above = Math.abs(Arrays.binarySearch(grid, hopf) + 1);
    int next = Math.max(1, Math.min(grid.length - 1, above));
    return Arrays.stream(BESIDE_HOPF)
        .map(steps -> hopf + steps * (grid[next] - grid[next - 1]))
        .filter(value -> value >= grid[0] && value <= grid[grid.length - 1]);
  }

  private static Optional<Cycle> cycleAt(
      double parameter, List<Branch> branches, Execution execution) {
    return branches.stream()
        .flatMap(branch -> branch.at(parameter).stream())
        .filter(CycleSearch::maySurround)
        .max(Comparator.comparingInt((Point point) -> point.equilibrium().richness()))
        .flatMap(
            centre ->
                new CycleSearch(branches.get(0).family(), centre).find(execution::checkCancelled));
  }

  /** Whether the cycles on one side close down on the Hopf point, as a supercritical one's do. */
  private static boolean shrinksTo(List<Optional<Cycle>> cycles, int hopf, int side) {
    int far = hopf + 2 * side;
    return far >= 0
        && far < cycles.size()
        && cycles
            .get(hopf + side)
            .flatMap(near -> cycles.get(far).filter(next -> near.swing() < 0.9 * next.swing()))
            .isPresent();
  }
}

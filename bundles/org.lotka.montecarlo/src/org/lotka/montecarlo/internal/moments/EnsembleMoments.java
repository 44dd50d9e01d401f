package org.lotka.montecarlo.internal.moments;

import java.util.List;
import java.util.stream.IntStream;
import org.lotka.api.model.Dynamics;
import org.lotka.montecarlo.internal.ensemble.LockstepPaths;
import org.lotka.montecarlo.internal.ensemble.Measurement;
import org.lotka.montecarlo.internal.statistics.MomentSums;
import org.lotka.montecarlo.internal.statistics.SumLayout;

/**
 * The ensemble at one time.
 *
 * @param moments those of each readout: the densities, and then perhaps the energy
 * @param zeros the place among the sums of the first species' count of paths at zero
 */
record EnsembleMoments(List<MomentSums> moments, int zeros) {
  static EnsembleMoments in(SumLayout layout, double[] centres, Dynamics dynamics) {
    int species = dynamics.species().size();
    return new EnsembleMoments(
        IntStream.range(0, centres.length)
            .mapToObj(i -> MomentSums.in(layout, centres[i], i < species && dynamics.isSigned(i)))
            .toList(),
        layout.take(species));
  }

  void add(
      LockstepPaths group, double[][] readouts, int[] mortal, int from, int to, double[] sums) {
    for (int i = 0; i < readouts.length; i++) {
      moments.get(i).add(readouts[i], from, to, 1, sums);
    }
    for (int species : mortal) {
      sums[zeros + species] += group.absences(species, from, to);
    }
  }

  double mean(int readout, double[] sums) {
    return moments.get(readout).mean(sums);
  }

  /** With Bessel's correction, which matters for a few paths. */
  double variance(int species, double[] sums) {
    return moments.get(species).variance(sums) * paths(sums) / Math.max(1, paths(sums) - 1);
  }

  double extinctions(int species, double[] sums) {
    return sums[zeros + species];
  }

  /** Among all paths: one that blew up may have lost a species first. */
  double extinctShare(int species, double[] sums) {
    return extinctions(species, sums) / Measurement.paths(sums);
  }

  double meanSquareDisplacement(double[] equilibrium, double[] sums) {
    double sum = 0;
    for (int i = 0; i < equilibrium.length; i++) {
      double offset = mean(i, sums) - equilibrium[i];
      sum += moments.get(i).variance(sums) + offset * offset;
    }
    return sum;
  }

  private double paths(double[] sums) {
    return moments.get(0).weight(sums);
  }
}

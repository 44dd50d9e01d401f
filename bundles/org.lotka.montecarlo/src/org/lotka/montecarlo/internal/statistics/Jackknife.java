package org.lotka.montecarlo.internal.statistics;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lotka.api.result.Shape;
import org.lotka.api.simulation.Statistic;

/**
 * Sums over an ensemble, kept apart for a few dozen independent groups of paths. Any function of
 * the sums gets a standard error by leaving out one group at a time (Quenouille 1956; Tukey 1958).
 * A path lies wholly in one group, so its correlation in time is allowed for without being
 * estimated.
 */
public final class Jackknife {
  public static final int GROUPS = 64;

  private final int size;
  private final List<double[]> groups = new ArrayList<>();

  /** The groups that a snapshot holds too. */
  private final BitSet shared = new BitSet();

  private int units;

  /**
   * A community has thousands of statistics, which all need these. They are as large as the groups,
   * so a short heap may drop them.
   */
  private SoftReference<Resamples> resamples = new SoftReference<>(null);

  /** The sums over all groups, and without each in turn. Statistics only read them. */
  private record Resamples(double[] total, List<double[]> leftOut) {}

  /** An empty set of that many sums. */
  public Jackknife(int size) {
    this.size = size;
  }

  /** Deals the sums of some independent units, laid end to end, out to the groups in turn. */
  public void add(double[] unitSums) {
    resamples.clear();
    for (int start = 0; start < unitSums.length; start += size) {
      int group = units++ % GROUPS;
      if (group == groups.size()) {
        groups.add(Arrays.copyOfRange(unitSums, start, start + size));
      } else {
        if (shared.get(group)) {
          groups.set(group, groups.get(group).clone());
          shared.clear(group);
        }
        Sums.addMultiple(1, unitSums, start, groups.get(group));
      }
    }
  }

  /** A copy that later additions leave alone. Most are never read, so it copies no sums yet. */
  public Jackknife snapshot() {
    Jackknife copy = new Jackknife(size);
    copy.groups.addAll(groups);
    copy.units = units;
    shared.set(0, groups.size());
    copy.shared.or(shared);
    return copy;
  }

  public int groups() {
    return groups.size();
  }

  public double[] total() {
    return Optional.ofNullable(resamples.get())
        .map(kept -> kept.total().clone())
        .orElseGet(this::sumOfGroups);
  }

  private double[] sumOfGroups() {
    double[] total = new double[size];
    groups.forEach(group -> Sums.add(group, total));
    return total;
  }

  public Estimate estimate(ToDoubleFunction<double[]> statistic) {
    return new Estimate(
        statistic.applyAsDouble(resamples().total()), spread(replicates(statistic)));
  }

  /** The standard error as a share of the statistic or of its scale; infinite if both are zero. */
  public double relativeError(Statistic statistic) {
    Estimate estimate = estimate(statistic::of);
    double size = Math.max(Math.abs(estimate.value()), statistic.scale());
    return size == 0 ? Double.POSITIVE_INFINITY : estimate.error() / size;
  }

  /** An estimate for each element of a curve. */
  public List<Estimate> estimates(UnaryOperator<double[]> curve) {
    double[] values = curve.apply(resamples().total());
    List<double[]> leftOut = resamples().leftOut();
    double[][] replicates = new double[values.length][leftOut.size()];
    for (int group = 0; group < leftOut.size(); group++) {
      double[] replicate = curve.apply(leftOut.get(group));
      for (int i = 0; i < values.length; i++) {
        replicates[i][group] = replicate[i];
      }
    }
    return IntStream.range(0, values.length)
        .mapToObj(i -> new Estimate(values[i], spread(replicates[i])))
        .toList();
  }

  /** A curve as points with error bars, without those that have no finite value. */
  public Shape.Points points(double[] x, UnaryOperator<double[]> curve) {
    List<Estimate> y = estimates(curve);
    int[] kept =
        IntStream.range(0, x.length).filter(i -> Double.isFinite(y.get(i).value())).toArray();
    return new Shape.Points(
        Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> y.get(i).value()).toArray(),
        Arrays.stream(kept)
            .mapToDouble(i -> y.get(i).error())
            .map(error -> Double.isFinite(error) ? error : 0)
            .toArray());
  }

  /** How much a statistic here exceeds its value in a run that shared these paths' noise. */
  public Estimate excessOver(Jackknife twin, ToDoubleFunction<double[]> statistic) {
    double[] own = replicates(statistic);
    double[] twins = twin.replicates(statistic);
    return new Estimate(
        statistic.applyAsDouble(resamples().total())
            - statistic.applyAsDouble(twin.resamples().total()),
        spread(IntStream.range(0, own.length).mapToDouble(g -> own[g] - twins[g]).toArray()));
  }

  /** The share of a statistic's sampling variance that its most influential group accounts for. */
  public double dominance(ToDoubleFunction<double[]> statistic) {
    double[] replicates = replicates(statistic);
    double mean = mean(replicates);
    double furthest = Arrays.stream(replicates).map(each -> Math.abs(each - mean)).max().orElse(0);
    return furthest * furthest / sumOfSquares(replicates);
  }

  private double[] replicates(ToDoubleFunction<double[]> statistic) {
    return resamples().leftOut().stream().mapToDouble(statistic).toArray();
  }

  private Resamples resamples() {
    return Optional.ofNullable(resamples.get()).orElseGet(this::resample);
  }

  private Resamples resample() {
    double[] total = sumOfGroups();
    Resamples fresh =
        new Resamples(total, groups.stream().map(group -> without(total, group)).toList());
    resamples = new SoftReference<>(fresh);
    return fresh;
  }

  private static double[] without(double[] total, double[] group) {
    double[] rest = total.clone();
    Sums.addMultiple(-1, group, 0, rest);
    return rest;
  }

  /** Widened by Student's factor, so that 1.96 of them make a 95% interval for few groups too. */
  private static double spread(double[] replicates) {
    int count = replicates.length;
    double sum = sumOfSquares(replicates);
    return count < 2 ? Double.NaN : studentFactor(count) * Math.sqrt(sum * (count - 1) / count);
  }

  /** Fisher's expansion of the 97.5% point of t, over that of the normal law. */
  private static double studentFactor(int groups) {
    double inverse = 1.0 / (groups - 1);
    return 1 + inverse * (1.2104 + inverse * (1.4401 + inverse * 1.3040));
  }

  /** About the mean. A community has a million replicates, for which streams would be slow. */
  private static double sumOfSquares(double[] values) {
    double mean = mean(values);
    double sum = 0;
    for (double value : values) {
      sum += (value - mean) * (value - mean);
    }
    return sum;
  }

  /** It is exact if all are equal, so that a certain number has no error. */
  private static double mean(double[] values) {
    double excess = 0;
    for (double value : values) {
      excess += value - values[0];
    }
    return values.length == 0 ? 0 : values[0] + excess / values.length;
  }
}

package org.lotka.montecarlo.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JackknifeTest {
  @Test
  void theErrorOfAMeanIsTheTextbookOneTimesStudentsFactor() {
    Jackknife jackknife = new Jackknife(2);
    IntStream.rangeClosed(1, 10).forEach(value -> jackknife.add(new double[] {1, value}));

    Estimate mean = jackknife.estimate(sums -> sums[1] / sums[0]);

    assertThat(mean.value()).isEqualTo(5.5);
    assertThat(1.96 * mean.error())
        .isCloseTo(2.2622 * Math.sqrt(82.5 / 9 / 10), withinPercentage(0.1));
  }

  @Test
  void aSnapshotAndItsOriginalGoOnApart() {
    Jackknife original = new Jackknife(1);
    original.add(DoubleStream.generate(() -> 1).limit(100).toArray());
    Jackknife snapshot = original.snapshot();
    original.add(DoubleStream.generate(() -> 10).limit(40).toArray());
    snapshot.add(DoubleStream.generate(() -> 1000).limit(70).toArray());

    assertThat(original.total()).containsExactly(500);
    assertThat(snapshot.total()).containsExactly(70_100);
  }

  @Test
  void equalGroupsLeaveNoErrorAtAll() {
    Jackknife jackknife = new Jackknife(1);
    jackknife.add(DoubleStream.generate(() -> 1).limit(Jackknife.GROUPS).toArray());

    assertThat(jackknife.estimate(sums -> 0.1).error()).isZero();
  }

  @Test
  void oneGroupHasNoError() {
    Jackknife jackknife = new Jackknife(1);
    jackknife.add(new double[] {3});

    assertThat(jackknife.estimate(sums -> sums[0]).error()).isNaN();
  }

  @Test
  void pairedRunsCancelTheirCommonScatter() {
    Jackknife first = new Jackknife(2);
    Jackknife second = new Jackknife(2);
    new SplittableRandom(1)
        .doubles(200)
        .forEach(
            value -> {
              first.add(new double[] {1, value + 0.001});
              second.add(new double[] {1, value});
            });

    Estimate excess = first.excessOver(second, sums -> sums[1] / sums[0]);

    assertThat(excess.value()).isCloseTo(0.001, within(1e-12));
    assertThat(excess.error()).isLessThan(1e-12);
  }

  @Test
  void anEventNeverSeenStillHasAnError() {
    assertThat(Estimate.share(0, 1000).error() * 1.96).isCloseTo(3e-3, withinPercentage(10));
  }
}

package org.lotka.solver.sde.internal.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotka.solver.sde.internal.kernel.Graph;
import org.lotka.solver.sde.internal.kernel.Kernel;
import org.lotka.solver.sde.internal.kernel.Value;
import org.lotka.solver.sde.internal.loop.Loops;
import org.lotka.solver.sde.internal.noise.RandomLanes;

class VariatesTest {
  @Test
  void theGeneratorGivesThePublishedSequence() {
    // The reference implementation of xoshiro128++ from the state 1, 2, 3, 4.
    Xoshiro128PlusPlus streams = new Xoshiro128PlusPlus(1);
    streams.set(0, 0x2_0000_0001L, 0x4_0000_0003L);
    assertThat(IntStream.range(0, 6).mapToLong(i -> Integer.toUnsignedLong(streams.next(0))))
        .containsExactly(641L, 1573767L, 3222811527L, 3517856514L, 836907274L, 4247214768L);
  }

  @Test
  void normalsAreBoxAndMullersToSixDigits() {
    Xoshiro128PlusPlus twin = seeded(4096, 1);
    float[][] normals = new float[2][4096];
    graph(seeded(4096, 1), normals).compile().run();
    for (int lane = 0; lane < 4096; lane++) {
      double uniform = (float) ((twin.next(lane) >>> 1) * 0x1p-31 + 0x1p-32);
      int bits = twin.next(lane);
      double radius = Math.sqrt(-2 * Math.log(uniform)) * (bits % 2 == 0 ? 1 : -1);
      double angle = bits * Math.PI * 0x1p-32;
      assertThat((double) normals[0][lane]).isCloseTo(radius * Math.sin(angle), within(3e-6));
      assertThat((double) normals[1][lane]).isCloseTo(radius * Math.cos(angle), within(3e-6));
    }
  }

  @Test
  void aSingleNormalIsThePlainRatioOfUniforms() {
    Xoshiro128PlusPlus streams = seeded(1, 1);
    Xoshiro128PlusPlus twin = seeded(1, 1);
    double[] drawn = new double[500_000];
    double[] plain = new double[drawn.length];
    for (int i = 0; i < drawn.length; i++) {
      drawn[i] = Variates.normal(streams, 0);
      double u;
      do {
        u = twin.uniform(0);
        plain[i] = 1.7156 * (twin.uniform(0) - 0.5) / u;
      } while (plain[i] * plain[i] > -4 * Math.log(u));
    }
    assertThat(Arrays.mismatch(drawn, plain)).isEqualTo(-1);
    assertThat(
            new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new NormalDistribution(), drawn))
        .isLessThan(1.63 / Math.sqrt(drawn.length));
  }

  @Test
  void neighbouringPathsAndSeedsAreNormalAndUnrelatedFromTheirFirstDraw() {
    int count = 40_000;
    float[][] normals = drawn(count, 1, 3, 1).toArray(float[][]::new);
    float[][] nextSeed = drawn(count, 2, 1, 1).toArray(float[][]::new);
    double[] first = widen(normals[0], 0);
    assertThat(
            new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new NormalDistribution(), first))
        .isLessThan(1.63 / Math.sqrt(count));
    for (double[] other :
        List.of(
            widen(normals[0], 1),
            widen(normals[1], 0),
            widen(normals[2], 0),
            widen(nextSeed[0], 0))) {
      assertThat(new PearsonsCorrelation().correlation(first, other))
          .isCloseTo(0, within(3.5 / Math.sqrt(count)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7})
  void anyNumberOfNormalsComesPairByPairAndAnOddOneLosesItsPartner(int perStep) {
    int even = perStep + perStep % 2;
    List<float[]> pairs = drawn(32, 1, 2, even);
    List<float[]> expected = new ArrayList<>(pairs.subList(0, perStep));
    expected.addAll(pairs.subList(even, even + perStep));

    assertThat(drawn(32, 1, perStep, 2)).containsExactlyElementsOf(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {128, 256, 512})
  void everyVectorWidthDrawsTheBitsOfScalarCode(int bits) {
    float[][] scalar = new float[2][256];
    float[][] vector = new float[2][256];
    graph(seeded(256, 1), scalar).compile(Loops::scalar).run();
    graph(seeded(256, 1), vector).compile(body -> Loops.vector(body, bits)).run();
    assertThat(vector).isDeepEqualTo(scalar);
  }

  private static Graph graph(Xoshiro128PlusPlus streams, float[][] normals) {
    Graph graph = new Graph(normals[0].length);
    List<Value> pair = Variates.normalPair(graph, streams);
    graph.store(normals[0], pair.get(0));
    graph.store(normals[1], pair.get(1));
    return graph;
  }

  /** The numbers of one step after another, as a block draws them. */
  private static List<float[]> drawn(int lanes, long seed, int perStep, int steps) {
    RandomLanes random = new RandomLanes(lanes);
    IntStream.range(0, lanes).forEach(lane -> random.seed(lane, seed, lane));
    List<float[]> arrays = Stream.generate(() -> new float[lanes]).limit(perStep).toList();
    Kernel draw = random.drawingNormals(arrays);
    List<float[]> all = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      draw.run();
      arrays.forEach(array -> all.add(array.clone()));
    }
    return all;
  }

  private static Xoshiro128PlusPlus seeded(int lanes, long seed) {
    Xoshiro128PlusPlus streams = new Xoshiro128PlusPlus(lanes);
    IntStream.range(0, lanes).forEach(lane -> streams.seed(lane, seed, lane));
    return streams;
  }

  private static double[] widen(float[] values, int shift) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[(i + shift) % values.length])
        .toArray();
  }
}

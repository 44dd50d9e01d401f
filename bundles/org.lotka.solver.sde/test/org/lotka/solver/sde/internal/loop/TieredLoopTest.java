package org.lotka.solver.sde.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

/** Stand-ins for vector code allocate as much as the JIT's good and bad work does. */
class TieredLoopTest {
  private static final int LINES = 80;
  private static final int LANES = 256;
  private static final int BOXED_BYTES = 46;
  private static final int INTERPRETED_BYTES = 10 * LINES;

  private final List<Integer> editions = new ArrayList<>();
  private final int[] visits = new int[LANES];
  private final Object[] garbage = new Object[1];
  private int trials;
  private boolean tookAllLanes;

  @Test
  void cleanVectorCodeTakesOver() {
    runUntilSettled(edition -> 0);

    assertThat(tookAllLanes).isTrue();
    assertThat(editions).containsExactly(0);
  }

  @Test
  void codeThatBoxesSomeVectorsIsWrittenAgain() {
    runUntilSettled(edition -> edition == 0 ? BOXED_BYTES : 0);

    assertThat(tookAllLanes).isTrue();
    assertThat(editions).containsExactly(0, 1);
  }

  @Test
  void boxingIsAcceptedIfNoEditionIsFreeOfIt() {
    runUntilSettled(edition -> BOXED_BYTES);

    assertThat(tookAllLanes).isTrue();
    assertThat(editions).containsExactly(0, 1, 2, 3);
  }

  @Test
  void codeThatIsNeverCompiledGetsOnlyTrials() {
    runUntilSettled(edition -> INTERPRETED_BYTES);

    assertThat(tookAllLanes).isFalse();
    assertThat(editions).containsExactly(0);
  }

  private void runUntilSettled(IntUnaryOperator bytesPerLane) {
    Loop loop =
        new TieredLoop(
            LINES,
            Duration.ofMillis(6),
            (arrays, uniforms, from, to) -> visit(from, to),
            edition -> standIn(edition, bytesPerLane.applyAsInt(edition)));
    int calls = 0;
    for (; !tookAllLanes && trials < 100; calls++) {
      loop.run(new Object[0], new long[0], 0, LANES);
    }
    assertThat(visits).as("each call serves each lane once").containsOnly(calls);
  }

  private Loop standIn(int edition, int bytesPerLane) {
    editions.add(edition);
    return (arrays, uniforms, from, to) -> {
      if (bytesPerLane > 0) {
        garbage[0] = new byte[bytesPerLane * (to - from)];
      }
      trials++;
      tookAllLanes = to - from == LANES;
      visit(from, to);
    };
  }

  private void visit(int from, int to) {
    for (int lane = from; lane < to; lane++) {
      visits[lane]++;
    }
  }
}

package org.lotka.study.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.lotka.api.Finding;
import org.lotka.api.analysis.Execution;
import org.lotka.api.analysis.Method;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Standing;
import org.lotka.api.analysis.Verdict;
import org.lotka.api.result.Answer;
import org.lotka.api.result.Note;
import org.lotka.api.result.PointResult;
import org.lotka.api.result.Quantity;
import org.lotka.api.result.StudyResult;
import org.lotka.fixtures.Probe;
import org.lotka.study.Studies;
import org.lotka.study.StudyLines;

class RunTest {
  private static final Probe THEORY =
      Probe.giving("theory", Standing.APPROXIMATE, Quantity.of("x", 1));

  @Test
  void piecesAreFoldedInOrderOnAnyNumberOfThreads() {
    List<Double> folded = new ArrayList<>();
    Probe sampler =
        Probe.of(
            "sampler",
            Standing.SAMPLED,
            (question, execution) -> {
              Thread caller = Thread.currentThread();
              execution.bulkPieces(
                  "all",
                  500,
                  number -> new double[] {number},
                  piece -> folded.add(Thread.currentThread() == caller ? piece[0] : -1));
              return Probe.answerOf();
            });
    for (int threads : new int[] {1, 2, 7}) {
      folded.clear();
      new Run(Studies.study(Studies.PROBE, sampler), threads, RunListener.NONE).call();
      assertThat(folded).isEqualTo(IntStream.range(0, 500).asDoubleStream().boxed().toList());
    }
  }

  @Test
  void piecesAndCheapPointsRunSideBySide() {
    CountDownLatch pieces = new CountDownLatch(2);
    Probe sampler =
        Probe.of(
            "sampler",
            Standing.SAMPLED,
            (question, execution) -> {
              execution.pieces("all", 2, number -> meet(pieces), piece -> {});
              return Probe.answerOf();
            });
    assertThat(Studies.run(Studies.PROBE, sampler).shortfalls()).isEmpty();
    CountDownLatch points = new CountDownLatch(2);
    Probe cheap =
        Probe.of(
            "cheap",
            Standing.EXACT,
            (question, execution) -> Probe.answerOf(Quantity.of("x", meet(points).length)));
    assertThat(Studies.run(Studies.PROBE + "[sweep]\nn = [0.1, 0.2]", cheap).shortfalls())
        .isEmpty();
  }

  @Test
  void theListenerHasAllTheoryFirstThenInterimAnswersThenTheResult() {
    CountDownLatch interimSeen = new CountDownLatch(2);
    Probe sampler =
        Probe.of(
            "sampler",
            Standing.SAMPLED,
            (question, execution) -> {
              execution.interim(() -> Probe.answerOf(Quantity.of("x", 2, 0.1)));
              meet(interimSeen);
              return Probe.answerOf(Quantity.of("x", 1, 0.01));
            });
    List<String> seen = new ArrayList<>();
    RunListener listener =
        new RunListener() {
          @Override
          public boolean wantsResults() {
            return true;
          }

          @Override
          public void results(StudyResult soFar, boolean theoryDone) {
            PointResult first = soFar.analyses().get(0).points().get(0);
            int second = soFar.analyses().get(1).points().get(0).methods().size();
            if (theoryDone) {
              seen.add(
                  first.methods().size()
                      + " "
                      + second
                      + " "
                      + first.notes().stream().map(Note::severity).toList());
            }
            if (first.methods().size() == 2) {
              interimSeen.countDown();
            }
          }
        };
    String text =
        Studies.PROBE + "[[analysis]]\nkind = 'probe'\nname = 'second'\nmethods = ['theory']";
    new Run(Studies.study(text, sampler, THEORY), 2, listener).call();
    assertThat(seen.stream().distinct()).containsExactly("1 1 []", "2 1 [WARNING]", "2 1 [REMARK]");
  }

  @Test
  void aMethodWithAPreviewWorksWhileTheListenerHoldsBackTheOthers() {
    CountDownLatch both = new CountDownLatch(2);
    record Previewing(
        String name, String summary, String analysis, Standing standing, CountDownLatch latch)
        implements Method {
      @Override
      public boolean hasPreview() {
        return true;
      }

      @Override
      public Verdict appliesTo(Question question) {
        return THEORY.appliesTo(question);
      }

      @Override
      public Finding<Answer> answer(Question question, Execution execution) {
        meet(latch);
        return THEORY.answer(question, execution);
      }
    }
    RunListener listener =
        new RunListener() {
          @Override
          public boolean wantsResults() {
            return true;
          }

          @Override
          public void results(StudyResult soFar, boolean theoryDone) {
            if (theoryDone) {
              meet(both);
            }
          }
        };
    Method grid = new Previewing("grid", "", THEORY.analysis(), Standing.CONVERGED, both);
    RunOutcome outcome = new Run(Studies.study(Studies.PROBE, grid, THEORY), 1, listener).call();
    assertThat(outcome.result().analyses().get(0).points().get(0).methods()).hasSize(2);
    assertThat(outcome.shortfalls()).isEmpty();
  }

  @Test
  void noSlowMethodOfAWatchedRunWaitsForAThread() {
    CountDownLatch both = new CountDownLatch(2);
    Probe sampler =
        Probe.of(
            "sampler",
            Standing.SAMPLED,
            (question, execution) -> Probe.answerOf(Quantity.of("x", meet(both).length)));
    RunListener watcher =
        new RunListener() {
          @Override
          public boolean wantsResults() {
            return true;
          }
        };
    String text = Studies.PROBE + "[[analysis]]\nkind = 'probe'\nname = 'second'";
    assertThat(new Run(Studies.study(text, sampler), 1, watcher).call().shortfalls()).isEmpty();
  }

  @Test
  void cancellingEndsTheRunAndItsMethods() {
    AtomicReference<Run> run = new AtomicReference<>();
    CompletableFuture<Throwable> seenByMethod = new CompletableFuture<>();
    Probe endless =
        Probe.of(
            "endless",
            Standing.SAMPLED,
            (question, execution) -> {
              run.get().cancel();
              try {
                execution.checkCancelled();
              } catch (CancellationException cancelled) {
                seenByMethod.complete(cancelled);
              }
              return Probe.answerOf();
            });
    run.set(new Run(Studies.study(Studies.PROBE, endless), 2, RunListener.NONE));
    assertThatThrownBy(run.get()::call).isInstanceOf(CancellationException.class);
    assertThat(seenByMethod).succeedsWithin(Duration.ofSeconds(30));
  }

  @Test
  void aPointThatThrowsIsReportedInALineAndTheOthersGoOn() {
    Probe fragile =
        Probe.of(
            "fragile",
            Standing.SAMPLED,
            (question, execution) -> {
              int divisor = question.ecosystem().values().get("n") == 0.2 ? 0 : 1;
              execution.pieces("all", 9, number -> new double[number / divisor], piece -> {});
              return Probe.answerOf(Quantity.of("x", 1));
            });
    RunOutcome outcome = Studies.run(Studies.PROBE + "[sweep]\nn = [0.1, 0.2, 0.3]", fragile);
    assertThat(outcome.shortfalls()).hasSize(1).allMatch(RunOutcome.Shortfall::isDefect);
    assertThat(outcome.shortfalls().get(0).text())
        .contains("probe at n = 0.2", "fragile", "ArithmeticException")
        .hasLineCount(1);
    assertThat(outcome.result().analyses().get(0).points())
        .map(point -> point.methods().get(0).answer().toOptional().isPresent())
        .containsExactly(true, false, true);
  }

  @Test
  void anAnswerIsOwedByANamedMethodOrWhenThereIsNoOther() {
    Probe declining =
        Probe.giving("declining", Standing.EXACT).with(new Verdict.Declines("it is Sunday"));
    Probe costly =
        Probe.giving("costly", Standing.SAMPLED).with(new Verdict.OnRequest("it is slow"));
    assertThat(Studies.run(Studies.PROBE, THEORY, declining, costly).shortfalls()).isEmpty();
    assertThat(Studies.run(Studies.PROBE, declining, costly).shortfalls()).hasSize(2);
    assertThat(
            Studies.run(Studies.PROBE + "methods = ['costly', 'declining']", declining, costly)
                .shortfalls())
        .containsExactly(
            new RunOutcome.Shortfall(
                "probe", "", "has no answer by declining: it is Sunday", false));
  }

  @Property(tries = 200, seed = "1")
  void shardsCoverEveryPointOnceAndNoneIsIdle(
      @ForAll @IntRange(min = 1, max = 40) int points,
      @ForAll @IntRange(min = 1, max = 40) int count) {
    Set<Shard> busy = new HashSet<>();
    for (int point = 0; point < points; point++) {
      List<Shard> parts = new ArrayList<>();
      for (int number = 1; number <= count; number++) {
        Shard shard = new Shard(number, count);
        shard.partIn(point, points).filter(parts::add).ifPresent(any -> busy.add(shard));
      }
      assertThat(parts)
          .isNotEmpty()
          .isEqualTo(
              IntStream.rangeClosed(1, parts.size())
                  .mapToObj(i -> new Shard(i, parts.size()))
                  .toList());
    }
    assertThat(busy).hasSize(count);
  }

  /** Goes on only when the other party has come too. */
  private static double[] meet(CountDownLatch meeting) {
    meeting.countDown();
    try {
      assertThat(meeting.await(30, TimeUnit.SECONDS)).isTrue();
    } catch (InterruptedException interrupt) {
      throw new CancellationException();
    }
    return new double[0];
  }

  @Test
  void aReasonThatNamesAPartOfTheStudyGetsItsLine() {
    String text =
        """
        [[reaction]]
        rate = 'x'
        change = { x = 1 }
        [[reaction]]
        rate = 'x*x'
        change = { x = -1 }
        [[event]]
        at = 1
        set = { x = 'x/2' }
        [initial]
        x = 2.5
        [[analysis]]
        kind = 'probe'
        """;
    Map.of(
            "the rate of reaction 2 is -1", " (line 4)",
            "event 1 fires without end", " (line 7)",
            "[initial] gives x = 2.5", " (line 11)",
            "event 2 is not in the study", "")
        .forEach(
            (reason, line) -> {
              StudyLines lines = new StudyLines(Studies.study(text, THEORY));
              assertThat(lines.cited(Finding.missing(reason)).whyMissing()).contains(reason + line);
            });
  }
}

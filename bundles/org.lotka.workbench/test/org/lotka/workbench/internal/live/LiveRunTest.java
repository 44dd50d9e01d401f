package org.lotka.workbench.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotka.api.analysis.Standing;
import org.lotka.api.result.Estimates;
import org.lotka.api.result.StudyResult;
import org.lotka.api.view.Snapshot;
import org.lotka.api.view.Snapshot.Freshness;
import org.lotka.study.text.KeyPath;
import org.lotka.workbench.internal.Bench;
import org.lotka.workbench.internal.Echo;
import org.lotka.workbench.internal.document.Values;

class LiveRunTest {
  private final Echo quick = new Echo(Standing.EXACT);
  private final Echo slow = new Echo(Standing.SAMPLED);
  private Bench bench;

  @BeforeEach
  void openWindow(@TempDir Path folder) {
    bench = new Bench(folder, Echo.catalogue(quick, slow));
  }

  @AfterEach
  void closeWindow() {
    bench.close();
  }

  @Test
  void theoryIsShownFirstAndSlowerMethodsArriveWhenReady() {
    openAndAwaitTheory();
    assertThat(Echo.answers(bench.snapshot())).isEqualTo(Map.of("quick", 0.1));
    assertThat(bench.desk.run().outcome()).isEmpty();

    slow.hold(false);
    bench.awaitRest();
    assertThat(bench.snapshot().freshness()).isEqualTo(Freshness.COMPLETE);
    assertThat(Echo.answers(bench.snapshot())).isEqualTo(Map.of("quick", 0.1, "slow", 0.1));
    assertThat(bench.status()).isEqualTo("Up to date.");
  }

  @Test
  void aMissingAnswerIsToldInOneSentence() {
    bench.open("study.toml", Echo.study().replace("D = 0.01", "D = 0"));
    bench.awaitRest();
    assertThat(bench.status()).startsWith("Finished, but stationary has no answer: there is no");
  }

  @Test
  void stopCancelsTheWorkAndRunTakesItUpAgain() {
    openAndAwaitTheory();
    bench.click("Next step");
    bench.await("the cancellation", () -> slow.cancelled.get() == 1);
    assertThat(bench.snapshot().freshness()).isEqualTo(Freshness.STOPPED);
    assertThat(bench.status()).startsWith("Stopped");

    slow.hold(false);
    bench.click("Next step");
    bench.awaitRest();
    assertThat(Echo.answers(bench.snapshot())).containsKey("slow");
  }

  @Test
  void aResultThatIsNotMarkedStaleAlwaysAnswersTheText() {
    openAndAwaitTheory();
    List<String> wrong = new ArrayList<>();
    bench
        .desk
        .explorer()
        .watch(
            snapshot -> {
              double written =
                  Values.number(bench.desk.study().document().get(KeyPath.of("parameters", "s")))
                      .orElseThrow();
              if (snapshot.freshness() != Freshness.STALE
                  && !Set.of(written).containsAll(Echo.answers(snapshot).values())) {
                wrong.add(written + " " + Echo.answers(snapshot));
              }
            });
    bench.drag("parameters.s", IntStream.range(101, 140).toArray());
    slow.hold(false);
    bench.awaitRest();

    assertThat(wrong).isEmpty();
    assertThat(slow.cancelled).hasPositiveValue();
    assertThat(bench.text()).contains("s = 0.245");
    assertThat(Echo.answers(bench.snapshot())).isEqualTo(Map.of("quick", 0.245, "slow", 0.245));
  }

  @Test
  void aNewStudyIsKnownToBeRunningBeforeItsTheoryAnswers() {
    quick.hold(true);
    bench.open("study.toml", Echo.study());
    assertThat(bench.snapshot().freshness()).isEqualTo(Freshness.FILLING_IN);

    bench.type("parameters.s", "-1");
    bench.awaitRest();
    assertThat(bench.snapshot().freshness()).isEqualTo(Freshness.STALE);
  }

  @Test
  void aTheoryThatHangsIsGivenUpForTheNewerText() {
    quick.hold(true);
    bench.open("study.toml", Echo.study());
    bench.await("the theory to begin", () -> quick.begun.get() == 1);
    bench.drag("parameters.s", 120);
    bench.await("the cancellation", () -> quick.cancelled.get() == 1);
    quick.hold(false);
    bench.awaitRest();
    assertThat(Echo.answers(bench.snapshot())).containsEntry("quick", 0.158);
  }

  @Test
  void aMistakeLeavesTheOldResultMarkedStale() {
    bench.open("study.toml", Echo.study());
    bench.awaitRest();
    bench.type("parameters.s", "-1");
    bench.awaitRest();
    assertThat(bench.snapshot().freshness()).isEqualTo(Freshness.STALE);
    assertThat(bench.desk.run().outcome()).isEmpty();
    assertThat(bench.status()).contains("parameters.s");
  }

  @Test
  void slowAnswersAreReusedOnlyForTheSameQuestion() {
    bench.open("study.toml", Echo.study());
    bench.awaitRest();
    bench.desk.explorer().addAnalysis("paths");
    bench.awaitRest();
    assertThat(slow.begun).hasValue(1);

    bench.drag("parameters.D", 90);
    bench.awaitRest();
    bench.drag("parameters.s", 120);
    bench.awaitRest();
    assertThat(Echo.answers(bench.snapshot())).containsEntry("slow", 0.158);
    bench.desk.study().undo();
    bench.awaitRest();
    assertThat(Echo.answers(bench.snapshot())).containsEntry("slow", 0.1);
    assertThat(slow.begun).hasValue(3);
  }

  @Test
  void theStatusLineTakesAFitsEstimatesIntoTheStudy() {
    slow.propose(new Estimates(Map.of("s", 0.25), Map.of("prey", 2.0)));
    bench.open("study.toml", Echo.study());
    bench.awaitRest();
    assertThat(bench.control("Next step", Link.class).getText()).contains("estimates");
    bench.click("Next step");
    assertThat(bench.control("parameters.s", Text.class).getText()).isEqualTo("0.25");
    assertThat(bench.control("initial.prey", Text.class).getText()).isEqualTo("2");
  }

  @Test
  void aNewCommentRunsNothing() {
    bench.open("study.toml", Echo.study());
    bench.awaitRest();
    bench.control("Source", StyledText.class).append("# a thought\n");
    assertThat(bench.desk.study().isDirty()).isTrue();
    assertThat(bench.snapshot().freshness()).isEqualTo(Freshness.COMPLETE);
  }

  @Test
  void aPinnedResultStaysUntilAnotherStudyIsOpened() {
    bench.open("study.toml", Echo.study());
    bench.awaitRest();
    Optional<StudyResult> first = bench.snapshot().result();
    bench.desk.explorer().pin();
    bench.desk.explorer().take(Map.of("s", 0.2000004, "prey", 3.0));
    bench.awaitRest();
    assertThat(bench.text()).contains("s = 0.2 ", "[initial]\nprey = 3");
    assertThat(bench.snapshot().pinned()).isEqualTo(first).isNotEqualTo(bench.snapshot().result());

    bench.prompts.answers.add("Discard");
    bench.snapshots.clear();
    bench.open("other.toml", Echo.study());
    assertThat(bench.snapshots.get(0)).isEqualTo(Snapshot.EMPTY);
  }

  @Test
  void trajectoriesGatherInOneAnalysisAndAreUndoneOneByOne() {
    bench.open("study.toml", Echo.study());
    bench.awaitRest();
    bench.desk.explorer().startTrajectory(Map.of("prey", 2.0, "predator", 0.5));
    String withOne = bench.text();
    bench.desk.explorer().startTrajectory(Map.of("prey", 3.0));
    bench.awaitRest();
    assertThat(bench.desk.run().checked().problems()).isEmpty();
    assertThat(bench.desk.study().document().count("analysis")).isEqualTo(2);
    assertThat(bench.control("analysis[2].starts[2].predator", Text.class).getText())
        .isEqualTo("0.9");

    bench.desk.study().undo();
    assertThat(bench.text()).isEqualTo(withOne);
  }

  private void openAndAwaitTheory() {
    slow.hold(true);
    bench.open("study.toml", Echo.study());
    bench.await(
        "the slow method", () -> slow.begun.get() == 1 && bench.snapshot().result().isPresent());
    assertThat(bench.snapshot().freshness()).isEqualTo(Freshness.FILLING_IN);
  }
}

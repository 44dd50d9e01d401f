package org.lotka.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.InstanceOfAssertFactories.PATH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotka.api.analysis.Standing;
import org.lotka.api.result.Quantity;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.ValueType;
import org.lotka.fixtures.Probe;
import org.lotka.study.Study;
import org.lotka.study.run.RunListener;

class ShardsTest {
  private static final Setting<Path> DATA = Setting.optional("data", "", new ValueType.File());

  private final BatchFixture fixture =
      new BatchFixture(Probe.giving("theory", Standing.EXACT, Quantity.of("x", 1)));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1, 3", "2, 5", "4, 2", "7, 3", "1, 14"})
  void shardsDoEachPieceOnceAndMergeToTheSameBytes(int points, int shards) throws IOException {
    Study study =
        fixture.read(
            BatchFixture.STUDY
                + "[sweep]\nk = "
                + IntStream.rangeClosed(1, points).boxed().toList());
    String alone = fixture.run(study, folder.resolve("alone"));
    fixture.piecesDone.set(0);
    for (int shard = shards; shard >= 1; shard--) {
      fixture.shard(study, folder.resolve("shared"), shard, shards);
    }
    assertThat(fixture.piecesDone).hasValue(points * BatchFixture.PIECES);
    assertThat(fixture.merge(folder.resolve("shared"))).isEqualTo(alone);
    assertThat(fixture.piecesDone).hasValue(points * BatchFixture.PIECES);
  }

  @Test
  void finishedPointsLeaveNoFoldersBehind() throws IOException {
    fixture.shard(fixture.read(BatchFixture.STUDY + "[sweep]\nk = [1, 2, 3, 4]"), folder, 1, 2);
    try (Stream<Path> entries = Files.walk(folder)) {
      assertThat(entries.filter(entry -> entry.endsWith("pieces")).toList())
          .singleElement(PATH)
          .isEmptyDirectory();
    }
  }

  @Test
  void aMergeNamesTheMissingShardsAndCountsNoneOfAChangedStudy() throws IOException {
    Study study = fixture.read(BatchFixture.STUDY);
    fixture.shard(fixture.read("seed = 2\n" + BatchFixture.STUDY), folder, 1, 6);
    fixture.shard(study, folder, 2, 6);
    fixture.shard(study, folder, 6, 6);
    assertThatThrownBy(() -> fixture.merge(folder))
        .isInstanceOf(FolderException.class)
        .hasMessageContaining("shards 1,3-5 of 6. Earlier shards had another study");
  }

  @Test
  void aMergeNamesTheMissingShardsWhileOneIsRunning() throws IOException {
    List<Throwable> refusals = new ArrayList<>();
    fixture.beforePiece = number -> refusals.add(catchThrowable(() -> fixture.merge(folder)));
    fixture.shard(fixture.read(BatchFixture.STUDY), folder, 1, 2);
    assertThat(refusals.get(0)).hasMessageContaining("missing shards 1-2 of 2");
  }

  @Test
  void shardsGoOnFromAnotherNumberOfThemAndAnyWholeSetMerges() throws IOException {
    Study study = fixture.read(BatchFixture.STUDY);
    String alone = fixture.run(study, folder.resolve("alone"));
    Path shared = folder.resolve("shared");
    fixture.piecesDone.set(0);
    fixture.shard(study, shared, 1, 2);
    fixture.shard(study, shared, 1, 3);
    assertThatThrownBy(() -> fixture.merge(shared))
        .hasMessageContaining("shards 2-3 of 3. Earlier shards were parts of 2");
    fixture.shard(study, shared, 2, 3);
    fixture.shard(study, shared, 3, 3);
    fixture.shard(study, shared, 1, 30);
    assertThat(fixture.merge(shared)).isEqualTo(alone);
    assertThat(fixture.piecesDone).hasValue(BatchFixture.PIECES);
    assertThatThrownBy(() -> fixture.merge(shared)).hasMessageContaining("written already");
  }

  @Test
  void anInterruptedRunResumesEvenFromATornJournal() throws IOException {
    Study study = fixture.read(BatchFixture.STUDY);
    String whole = fixture.run(study, folder.resolve("whole"));
    Path broken = folder.resolve("broken");
    interruptAtPiece(8, study, broken);
    try (Stream<Path> files = Files.walk(broken)) {
      Path journal =
          files
              .filter(file -> file.toString().contains("pieces") && Files.isRegularFile(file))
              .findFirst()
              .orElseThrow();
      byte[] bytes = Files.readAllBytes(journal);
      Files.write(journal, Arrays.copyOf(bytes, bytes.length - 3));
    }
    interruptAtPiece(10, study, broken);
    assertThat(fixture.piecesDone).hasValue(3);

    fixture.piecesDone.set(0);
    assertThat(fixture.run(study, broken)).isEqualTo(whole);
    assertThat(fixture.piecesDone).hasValue(2);
  }

  @Test
  void thePiecesOfAChangedStudyAreNotReused() throws IOException {
    interruptAtPiece(8, fixture.read(BatchFixture.STUDY), folder);
    fixture.piecesDone.set(0);
    fixture.run(fixture.read(BatchFixture.STUDY + "step = 0.5"), folder);
    assertThat(fixture.piecesDone).hasValue(BatchFixture.PIECES);
  }

  @Test
  void workIsNotCreditedToDataThatWasEditedDuringTheRun() throws IOException {
    BatchFixture fitting = new BatchFixture(Probe.giving("fitter", Standing.EXACT).reading(DATA));
    Path data = Files.writeString(folder.resolve("counts.csv"), "1,2,3");
    Study study =
        fitting.read(BatchFixture.STUDY + "data = 'counts.csv'\n[sweep]\nn = [0.3, 0.4]", folder);
    ResultsFolder results = new ResultsFolder(folder.resolve("out"), fitting.catalogue);
    try (FolderRun run = results.open(study)) {
      Files.writeString(data, "1,2,4");
      fitting.outlastGrace();
      run.call(1, RunListener.NONE);
    }
    try (FolderRun again = results.open(study)) {
      assertThat(again.isResumed()).isFalse();
    }
    Files.writeString(data, "1,2,3");
    try (FolderRun again = results.open(study)) {
      assertThat(again.isResumed()).isTrue();
    }
  }

  @Test
  void theScriptAsksForWhatIsMissingAndKeepsNamesAsText() throws IOException {
    Path results = folder.resolve("it's $(here)");
    Study study = fixture.read(BatchFixture.STUDY);
    fixture.shard(study, results, 2, 4);
    ResultsFolder target = new ResultsFolder(results, fixture.catalogue);
    String script =
        target.prepare(
            study,
            new SlurmRequest(
                "a\n`b`", 4, List.of("--time=1:00"), Map.of("PATH", folder.toString())),
            Path.of("/opt/my lotka/lotka"));
    assertThat(script)
        .contains(
            "#SBATCH --array=1,3-4\n",
            "#SBATCH --time=1:00\n",
            "--job-name=lotka-a-b\n",
            "it'\\''s $(here)'\n",
            "exec '/opt/my lotka/lotka' merge .");
    assertThatThrownBy(
            () ->
                target.prepare(
                    study,
                    new SlurmRequest("a", 4, List.of("--time=1\nreboot"), Map.of()),
                    Path.of("lotka")))
        .isInstanceOf(FolderException.class);
  }

  private void interruptAtPiece(int piece, Study study, Path results) {
    Thread caller = Thread.currentThread();
    fixture.piecesDone.set(0);
    fixture.beforePiece =
        number -> {
          if (number == piece) {
            caller.interrupt();
            awaitInterrupt();
          }
        };
    assertThatThrownBy(() -> fixture.shard(study, results, 1, 1))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    fixture.beforePiece = number -> {};
  }

  private static void awaitInterrupt() {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException expected) {
      throw new CancellationException();
    }
  }
}

package org.lotka.workbench.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotka.api.analysis.Analysis;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.ValueType;
import org.lotka.workbench.internal.Bench;
import org.lotka.workbench.internal.Echo;

class StudyFilesTest {
  @TempDir Path folder;
  private Bench bench;
  private StudyFiles files;

  @BeforeEach
  void openWindow() {
    bench = new Bench(folder, Echo.catalogue());
    files = bench.desk.files();
  }

  @AfterEach
  void closeWindow() {
    bench.close();
  }

  @Test
  void savingAnExampleAsksForANewPlace() {
    Path example = bench.open("examples/crowding.toml", Echo.study());
    bench.type("parameters.s", "0.3");
    bench.prompts.places.addAll(List.of(example, folder.resolve("mine.toml")));

    assertThat(files.save()).isFalse();
    assertThat(files.save()).isTrue();
    assertThat(example).hasContent(Echo.study());
    assertThat(folder.resolve("mine.toml")).hasContent(Echo.study().replace("s = 0.1", "s = 0.3"));
    assertThat(bench.desk.recent().list()).containsExactly(folder.resolve("mine.toml"));
    assertThat(bench.desk.study().isDirty()).isFalse();
  }

  @Test
  void unsavedChangesAreKeptSavedOrDroppedAsTheUserSays() {
    Path first = bench.open("first.toml", Echo.study());
    bench.type("title", "Changed");
    bench.prompts.answers.addAll(List.of("Cancel", "Save"));

    Path second = bench.open("second.toml", Echo.study());
    assertThat(bench.desk.study().file()).contains(first);
    files.open(second);
    assertThat(bench.desk.study().file()).contains(second);
    assertThat(first).content().contains("Changed");
    assertThat(bench.desk.study().canUndo()).isFalse();
  }

  @Test
  void aFailedSaveSaysWhyAndKeepsTheWork() {
    files.create(Echo.study());
    bench.type("title", "Changed");
    bench.prompts.answers.add("Save");
    bench.prompts.places.add(folder.resolve("nowhere/study.toml"));

    assertThat(files.mayQuit()).isFalse();
    assertThat(bench.prompts.heard)
        .last()
        .asString()
        .contains("not saved", "no such file or folder");
    assertThat(bench.desk.study().isDirty()).isTrue();
  }

  @Test
  void aFileThatIsNoStudyLeavesTheOpenOneAlone() {
    bench.open("study.toml", Echo.study());
    bench.open("picture.toml", "PNG\0\0");
    assertThat(bench.prompts.heard)
        .singleElement()
        .asString()
        .contains("picture.toml", "not plain text");
    assertThat(bench.text()).isEqualTo(Echo.study());
  }

  @Test
  void anotherProgramsChangesAreTakenInAndNeverSilentlyOverwritten() {
    Path file = bench.open("study.toml", Echo.study());
    bench.write("study.toml", Echo.study() + "# theirs\n");
    files.followDisk();
    assertThat(bench.text()).endsWith("# theirs\n");
    assertThat(bench.desk.study().isDirty()).isFalse();

    bench.type("title", "Mine");
    bench.write("study.toml", Echo.study() + "# theirs again\n");
    files.followDisk();
    assertThat(files.save()).isFalse();
    assertThat(bench.text()).contains("Mine");
    assertThat(file).content().contains("theirs again");
  }

  @Test
  void workIsOfferedAgainAfterACrashAndOnlyThen() {
    Path file = bench.open("study.toml", Echo.study());
    bench.type("title", "Unsaved");
    UserFolder state = new UserFolder(folder.resolve("state"));
    bench.await(
        "the copy",
        () ->
            state.names().stream()
                .flatMap(name -> state.read(name).stream())
                .anyMatch(copy -> copy.contains("Unsaved")));

    try (Bench restarted = new Bench(folder, Echo.catalogue())) {
      restarted.prompts.answers.add("Recover");
      assertThat(restarted.desk.files().offerToRecover()).isTrue();
      assertThat(restarted.text()).isEqualTo(bench.text());
      assertThat(restarted.desk.study().file()).contains(file);
      assertThat(restarted.desk.study().isDirty()).isTrue();
    }
    assertThat(new Recovery(state, 1).leftByCrashes()).isEmpty();
  }

  @Test
  void aStudySavedElsewhereStillFindsItsData() {
    record Reader(String name, String summary, List<Setting<?>> settings) implements Analysis {}
    bench
        .desk
        .catalogue()
        .add(new Reader("reader", "", List.of(Setting.required("data", "", new ValueType.File()))));
    bench.write("examples/counts.csv", "");
    bench.open(
        "examples/study.toml",
        Echo.study() + "[[analysis]]\nkind = \"reader\"\ndata = \"counts.csv\"\n");
    bench.prompts.places.add(folder.resolve("mine.toml"));
    files.save();
    bench.awaitRest();

    assertThat(folder.resolve("mine.toml")).content().contains("data = \"examples/counts.csv\"");
    assertThat(bench.desk.run().checked().problems()).isEmpty();
    assertThat(bench.desk.study().isDirty()).isFalse();
  }
}

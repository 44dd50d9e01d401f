package org.lotka.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built workbench, worked from the keyboard. */
class WorkbenchTest {
  private static final String STUDY =
      """
      # From the field notes.
      model = "dimentberg"

      [[noise]]
      on = "prey"
      type = "white"
      intensity = 0.1

      [[analysis]]
      kind = "stationary"
      methods = ["exact"]
      """;

  @TempDir Path folder;

  @Test
  void opensEditsSavesAndQuitsWithNoErrorInItsLog() throws IOException {
    Path user = folder.resolve("user");
    Product lotka = Product.in(folder).with("LOTKA_USER_DIR", user);
    Path study = lotka.write("study.toml", STUDY);

    try (Running workbench = lotka.start("workbench", study)) {
      awaitTitle(workbench, "^study.toml - Lotka");
      // The gallery and every tab of the editor are built when they are first shown.
      xdotool("key", "ctrl+g", "ctrl+2", "ctrl+3", "ctrl+4", "ctrl+5", "ctrl+End");
      xdotool("type", "oops");
      awaitTitle(workbench, "^[*]study.toml");
      xdotool("key", "ctrl+z");
      awaitTitle(workbench, "^study.toml");
      xdotool("key", "ctrl+End");
      xdotool("type", "name = 'mine'");
      xdotool("key", "ctrl+s");
      workbench.awaitUntil("the saved file", () -> text(study).contains("'mine'"));
      xdotool("key", "ctrl+q");
      assertThat(workbench.await().expect(0).err()).isEmpty();
    }

    assertThat(study).hasContent(STUDY + "name = 'mine'");
    assertThat(user.resolve("workbench/layout.json")).content().contains("org.lotka.views");
    try (Stream<Path> files = Files.walk(user)) {
      assertThat(files.filter(file -> file.toString().endsWith(".log")))
          .isNotEmpty()
          .allSatisfy(log -> assertThat(text(log)).doesNotContain("!ENTRY", "Exception"));
    }
  }

  /** Waits for the window, and gives it the keyboard, as there is no window manager to do so. */
  private void awaitTitle(Running workbench, String pattern) {
    workbench.awaitUntil(
        "the title " + pattern,
        () -> xdotool("search", "--onlyvisible", "--name", pattern, "windowfocus", "--sync"));
  }

  private boolean xdotool(Object... arguments) {
    return Product.in(folder).through("xdotool").run(arguments).status() == 0;
  }

  private static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}

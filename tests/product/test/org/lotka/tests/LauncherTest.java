package org.lotka.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is missing on a machine gets one line that says what to do. */
class LauncherTest {
  @TempDir Path folder;

  @Test
  void theWorkbenchAsksForADisplay() {
    Finished run =
        Product.in(folder).with("DISPLAY", "").with("WAYLAND_DISPLAY", "").run("workbench");
    assertThat(run.expect(2).err()).hasLineCount(1).contains("needs a display");
  }
}

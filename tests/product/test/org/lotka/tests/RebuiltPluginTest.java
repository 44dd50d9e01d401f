package org.lotka.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saved work belongs to a plug-in's code, whatever its version says. */
class RebuiltPluginTest {
  private static final String STUDY =
      """
      model = "tiny"
      initial = { x = 0.5 }

      [[analysis]]
      kind = "paths"
      duration = 1
      """;

  @TempDir Path folder;

  @Test
  void shardsAreMergedOnlyWithTheCodeThatRanThem() throws IOException {
    Path dropIns = folder.resolve("dropins");
    Product product = Product.in(folder).with("LOTKA_DROPINS", dropIns);
    TinyBundle original = TinyBundle.named("tiny");
    original.writeTo(dropIns, folder);
    product
        .run("run", product.write("study.toml", STUDY), "--out", "out", "--shard", "1/1")
        .expect(0);

    new TinyBundle("tiny", "tiny", "int mended;", "").writeTo(dropIns, folder);
    assertThat(product.run("merge", "out").expect(2).err()).contains("other versions");

    original.writeTo(dropIns, folder);
    product.run("merge", "out").expect(0);
  }
}

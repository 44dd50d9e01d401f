package org.lotka.workbench.internal.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotka.api.analysis.Standing;
import org.lotka.study.Catalogue;
import org.lotka.study.read.StudyReader;
import org.lotka.study.text.StudyDocument;
import org.lotka.workbench.internal.Bench;
import org.lotka.workbench.internal.Echo;
import org.lotka.workbench.internal.document.Beginning;
import org.lotka.workbench.internal.document.Examples;

class GalleryTest {

  @Test
  void oneClickOnAnExampleLeadsToAResult(@TempDir Path folder) {
    try (Bench bench = new Bench(folder, Echo.catalogue(new Echo(Standing.EXACT)))) {
      bench.write("examples/crowding.toml", Echo.study());
      bench.write(
          "examples/paper/other.toml",
          "# A sentence that\n# runs on.\n# More.\ntitle = \"Other\"\n");
      new GalleryPart(bench.shell, bench.desk);
      bench.await("the cards", () -> bench.has("Other"));
      assertThat(bench.desk.examples().list())
          .extracting(Examples.Example::description)
          .containsExactly(
              "Two species, with crowding among the prey.", "A sentence that runs on.");

      bench.type("Search", "PREY stationary");
      assertThat(bench.has("Other")).isFalse();
      Control card = bench.control("Crowding", Control.class);
      card.setSize(100, 100);
      bench.fire(card, SWT.MouseUp);
      bench.awaitRest();
      assertThat(Echo.answers(bench.snapshot())).containsEntry("quick", 0.1);
    }
  }

  @Test
  void theTypedEquationsToStartFromAreASoundStudy() {
    Catalogue catalogue = Echo.catalogue();
    Beginning typed = Beginning.all(catalogue).get(catalogue.models().size());
    StudyDocument study = StudyDocument.of(typed.text().get());
    assertThat(new StudyReader(catalogue).read(study, Path.of("")).problems()).isEmpty();
  }
}

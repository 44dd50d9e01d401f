package org.lotka.workbench.internal.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotka.api.analysis.Standing;
import org.lotka.workbench.internal.Echo;
import org.lotka.workbench.internal.EditorFixture;
import org.lotka.workbench.internal.editor.AnalysesPart;
import org.lotka.workbench.internal.help.ManualPage.Line;
import org.lotka.workbench.internal.style.Widgets;

class ManualWindowTest {
  private static final Manual SHIPPED =
      new Manual(Path.of(System.getProperty("lotka.root"), "docs"));

  @TempDir Path folder;

  private static boolean exists(ManualPlace place) {
    return SHIPPED.folder().resolve(place.page()).toFile().isFile()
        && (place.anchor().isEmpty()
            || SHIPPED.read(place.page()).lineOf(place.anchor()).isPresent());
  }

  @Test
  void everyTopicAndEveryLinkBetweenPagesLeadsToAHeading() {
    List<ManualPlace> places =
        new ArrayList<>(HelpTopics.LINKS.values().stream().map(ManualPlace::of).toList());
    for (Path page : SHIPPED.pages()) {
      SHIPPED.read(page).lines().stream()
          .flatMap(line -> line.spans().stream())
          .filter(span -> !span.target().isEmpty() && !span.target().contains(":"))
          .map(span -> new ManualPlace(page, "").follow(span.target()))
          .filter(ManualPlace::isPage)
          .forEach(places::add);
    }

    assertThat(places).hasSizeGreaterThan(HelpTopics.LINKS.size());
    assertThat(places).filteredOn(place -> !exists(place)).isEmpty();
  }

  @Test
  void aNarrowTableKeepsItsColumnsAndAWideOneBecomesEntries() {
    String wide = "word ".repeat(20).strip();

    assertThat(MarkdownReader.read("|a|b|\n|-|-|\n|`x`|" + wide + "|").lines())
        .extracting(Line::text)
        .containsExactly("a\tb", "x\t" + wide, "");
    assertThat(MarkdownReader.read("|a|b|c|\n|-|-|-|\n|x|" + wide + "|y|").lines())
        .extracting(Line::text)
        .containsExactly("x", "\tb: " + wide, "\tc: y", "");
  }

  @Test
  void theTopicIsTheNearestAroundTheFocusOrElseThatOfThePart() {
    try (EditorFixture editor =
        new EditorFixture(folder, Echo.catalogue(new Echo(Standing.EXACT)))) {
      editor.open("a.toml", Echo.study());
      new AnalysesPart(editor.shell, editor.workspace);
      editor.settle();
      Optional<String> part = Optional.of("org.lotka.workbench.part.analyses");

      assertThat(
              HelpTopics.at(Optional.of(editor.control("Remove analysis 1", Control.class)), part))
          .isEqualTo(ManualPlace.of("methods.md"));
      assertThat(HelpTopics.at(Optional.of(editor.shell), part))
          .isEqualTo(ManualPlace.of("study-reference.md#analyses"));
      assertThat(HelpTopics.at(Optional.empty(), Optional.of("a.plug-in.view")))
          .isEqualTo(ManualPlace.of("workbench.md"));
    }
  }

  @Test
  void itOpensAtAHeadingFollowsLinksGoesBackAndSearchesOtherPages() {
    try (EditorFixture editor = new EditorFixture(folder, Echo.catalogue())) {
      String filler = "Words.\n\n".repeat(60);
      editor.write(
          "docs/a.md", "# A\n\n" + filler + "## Far down\n\n[onward](more/b.md)\n\n" + filler);
      editor.write("docs/more/b.md", "# B\n\n[example](../../x.toml) of Holling ![lost](no.png)");
      Manual manual = new Manual(folder.resolve("docs"));
      List<Path> opened = new ArrayList<>();
      Shell window =
          ManualWindow.show(editor.shell, manual, ManualPlace.of("a.md#far-down"), opened::add);
      editor.settle();
      StyledText page = (StyledText) Widgets.find(window, "Page").orElseThrow();
      assertThat(page.getLine(page.getTopIndex())).isEqualTo("Far down");

      editor.clickWord(page, "onward");
      editor.clickWord(page, "example");
      assertThat(opened).containsExactly(folder.resolve("x.toml"));
      editor.fire(Widgets.find(window, "Back").orElseThrow(), SWT.Selection);
      assertThat(window.getText()).isEqualTo("A - Manual");

      Text search = (Text) Widgets.find(window, "Search").orElseThrow();
      search.setText("holling");
      editor.fire(search, SWT.DefaultSelection);
      assertThat(page.getSelectionText()).isEqualTo("Holling");

      assertThat(ManualWindow.show(editor.shell, manual, ManualPlace.of("c.md"), opened::add))
          .isSameAs(window);
      assertThat(page.getText()).contains("cannot be read", "c.md");
    }
  }
}

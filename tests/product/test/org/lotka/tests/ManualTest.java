package org.lotka.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's studies and commands are run as a reader would, page by page. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(toml|sh)\n(.*?)^```");
  private static final Pattern FILE_NAME = Pattern.compile("# (\\S+\\.toml)\n");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

  /** The window and the scheduler have tests of their own. */
  private static final Pattern COMMAND = Pattern.compile("(\\./)?lotka (?!workbench|submit).*");

  /** What a page means by a study that it does not show. */
  private static final String ANY_STUDY =
      """
      model = "self-competition"
      noise = [{ on = "prey", type = "white", intensity = 0.01 }]
      analysis = [{ kind = "moments", methods = ["monte-carlo"], paths = 1024, duration = 1 }]
      """;

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(Product.ROOT.resolve("docs"))) {
      Stream<Path> manual = files.filter(file -> file.toString().endsWith(".md")).sorted();
      return Stream.concat(Stream.of(Product.ROOT.resolve("README.md")), manual).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void whatAPageShowsWorks(Path page) throws IOException {
    String text = Files.readString(page);
    for (MatchResult link : LINK.matcher(text).results().toList()) {
      assertThat(page.resolveSibling(link.group(1))).exists();
    }
    Product lotka = Product.in(folder);
    if (text.contains("lotka plugins add")) {
      lotka = lotka.asNewUser();
    }
    Files.createSymbolicLink(folder.resolve("lotka"), Product.INSTALLATION.resolve("lotka"));
    Files.createSymbolicLink(folder.resolve("examples"), Product.INSTALLATION.resolve("examples"));
    lotka.write("study.toml", ANY_STUDY);
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      if (block.group(1).equals("toml")) {
        saveOrRun(block.group(2), lotka);
      } else {
        type(block.group(2), lotka);
      }
    }
  }

  @Test
  void everyExampleIsAValidStudy() {
    Finished checked = Product.in(folder).run("check", Product.INSTALLATION.resolve("examples"));
    assertThat(checked.expect(0).out()).contains("habitat.toml has no mistakes");
  }

  /** A study that names its file is left for the page's own commands to run. */
  private static void saveOrRun(String study, Product lotka) {
    Matcher name = FILE_NAME.matcher(study);
    if (name.lookingAt()) {
      lotka.write(name.group(1), study);
    } else {
      Path shown = lotka.write("shown.toml", study);
      lotka.run("run", shown, "--set", "simulation.precision=0.05").expect(0);
    }
  }

  private void type(String lines, Product lotka) {
    Product shell = lotka.through("sh", "-c").with("PATH", folder + ":" + System.getenv("PATH"));
    lines.lines().filter(COMMAND.asMatchPredicate()).forEach(line -> shell.run(line).expect(0));
  }
}

package org.lotka.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What users saved with each release still works. A release's folder under {@code
 * tests/compatibility} is never edited; a new format gets a new folder.
 */
class CompatibilityTest {
  private static final int KEY_COLUMNS = 3;

  @TempDir Path folder;

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Product.ROOT.resolve("tests/compatibility"))) {
      return folders.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsStudiesOpen(Path release) {
    assertThat(Product.in(folder).run("check", release.resolve("studies")).expect(0).err())
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsResultsFolderIsRunAgainInPlaceWithEveryRowAndColumn(Path release) throws IOException {
    Path results = PluginProjects.copy(release.resolve("results"), folder);
    Summary saved = Summary.of(results);

    Product.in(folder).run("run", results.resolve("study.toml"), "--out", results).expect(0);

    assertSameColumns(release.resolve("results"), results);
    assertThat(members(results)).containsAll(members(release.resolve("results")));
    Summary now = Summary.of(results);
    for (CSVRecord row : saved.rows().subList(1, saved.rows().size())) {
      double value = Double.parseDouble(row.get(KEY_COLUMNS));
      String error = row.get(KEY_COLUMNS + 1);
      double slack = 1e-4 * Math.abs(value) + (error.isEmpty() ? 0 : 6 * Double.parseDouble(error));
      assertThat(now.value(row.get(0), row.get(1), row.get(2)))
          .as(row.toString())
          .isCloseTo(value, within(slack));
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsPluginBuildsAndVerifies(Path release) throws IOException {
    Path jar = PluginProjects.build(PluginProjects.copy(release.resolve("telegraph"), folder));

    assertThat(Product.in(folder).run("plugins", "verify", jar).expect(0).out())
        .contains("\nratio-dependent\n", "\ntelegraph\n");
  }

  private static void assertSameColumns(Path saved, Path results) throws IOException {
    try (Stream<Path> files = Files.walk(saved)) {
      for (Path table : files.filter(file -> file.toString().endsWith(".csv")).toList()) {
        assertThat(columns(results.resolve(saved.relativize(table))))
            .as(table.toString())
            .startsWith(columns(table));
      }
    }
  }

  private static String[] columns(Path table) throws IOException {
    try (CSVParser parser = CSVParser.parse(Files.readString(table), CSVFormat.DEFAULT)) {
      return parser.iterator().next().values();
    }
  }

  private static Set<String> members(Path results) throws IOException {
    String record = Files.readString(results.resolve("run.json"));
    return JsonParser.parseString(record).getAsJsonObject().keySet();
  }
}

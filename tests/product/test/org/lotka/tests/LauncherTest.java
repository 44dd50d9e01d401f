package org.lotka.tests;

import static java.util.stream.Collectors.partitioningBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.linesOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is missing on a machine gets one line that says what to do. */
class LauncherTest {
  @TempDir Path folder;

  @Test
  void withoutJava() {
    Finished run = Product.in(folder).with("JAVA_HOME", folder).run("list");
    assertThat(run.expect(2).err()).hasLineCount(1).contains("install Java 17 or newer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_402-b06", "11.0.22+7"})
  void withAnOldJava(String version) throws IOException {
    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk full version \"" + version + "\"' >&2\n");
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));

    Finished run = Product.in(folder).with("JAVA_HOME", folder).run("list");

    assertThat(run.expect(2).err()).hasLineCount(1).contains("is Java " + version, "Java 17");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "no display"})
  void withoutADisplay(String display) {
    Finished run =
        Product.in(folder).with("DISPLAY", display).with("WAYLAND_DISPLAY", "").run("workbench");
    assertThat(run.expect(2).err()).hasLineCount(1).contains("display", "`lotka run` works");
  }

  @Test
  void withoutGtk() {
    Product lotka = Product.in(folder).with("LD_LIBRARY_PATH", folder);
    lotka.write("libgtk-3.so.0", "");
    lotka.write("libgtk-4.so.1", "");

    assertThat(lotka.run("workbench").expect(2).err()).hasLineCount(1).contains("libgtk-3-0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Dos.arch=ppc64le", "-Dos.name=FreeBSD"})
  void withoutSwtForThisSystem(String system) {
    Product lotka = Product.in(folder).asNewUser().with("LOTKA_JAVA_OPTS", system);

    assertThat(lotka.run("workbench").expect(2).err())
        .hasLineCount(1)
        .contains("SWT", system.split("=")[1], "`lotka run` works");
    lotka.run("list").expect(0);
  }

  /** Java passes over directives that it cannot read, and runs would merely be slower. */
  @Test
  void theCompilersFollowTheirDirectivesAndSayNothing() {
    String study =
        "model = 'habitat'\n[[noise]]\non = 'prey'\ntype = 'white'\nintensity = 0.01\n[[analysis]]\nkind = 'moments'\nmethods = ['monte-carlo']\npaths = 2048\nstep = 0.01\nduration = 50\n";
    Path log = folder.resolve("jit.log");
    Product lotka =
        Product.in(folder).with("LOTKA_JAVA_OPTS", "-Xlog:jit+compilation=debug:file=" + log);
    Finished run = lotka.run("run", lotka.write("study.toml", study)).expect(0);
    assertThat(run.out() + run.err()).doesNotContainIgnoringCase("compil");
    assertThat(linesOf(log.toFile()))
        .filteredOn(line -> line.contains("VectorLoop::run ("))
        .isNotEmpty()
        .allMatch(line -> line.matches(".* 4 +org\\.lotka.*"));
  }

  @Test
  void bundlesOnTheClassPathImportOnlyFromEachOther() throws IOException {
    String settings =
        Product.in(folder)
            .with("LOTKA_JAVA_OPTS", "-XshowSettings:properties")
            .run("--version")
            .err();
    Map<Boolean, List<InstalledBundle>> listed =
        InstalledBundle.all().stream()
            .collect(partitioningBy(bundle -> settings.contains("/" + bundle.jar().getFileName())));
    Set<String> beyond = new HashSet<>();
    listed.get(false).forEach(bundle -> beyond.addAll(bundle.clauses("Export-Package").keySet()));
    listed.get(true).forEach(bundle -> beyond.removeAll(bundle.clauses("Export-Package").keySet()));

    assertThat(listed.get(true)).anyMatch(bundle -> bundle.isAnyOf("solver.sde"));
    for (InstalledBundle bundle : listed.get(true)) {
      assertThat(bundle.clauses("Import-Package"))
          .as(bundle.id())
          .allSatisfy(
              (name, clause) ->
                  assertThat(!beyond.contains(name) || clause.contains("optional"))
                      .as(name)
                      .isTrue());
    }
  }

  @Test
  void linkedJarsAreTakenAndThoseOfAnEarlierBuildAreNot() throws IOException {
    Path plugins = Files.createDirectories(folder.resolve("home/plugins"));
    for (InstalledBundle bundle : InstalledBundle.all()) {
      Path jar = Files.copy(bundle.jar(), plugins.resolve(bundle.jar().getFileName()));
      if (bundle.isAnyOf("noise")) {
        Files.copy(jar, plugins.resolve("org.lotka.noise_0.9.0.jar"));
        Files.createSymbolicLink(jar, Files.move(jar, folder.resolve("renamed.jar")));
      }
    }
    Files.createSymbolicLink(
        plugins.resolveSibling("configuration"), Product.INSTALLATION.resolve("configuration"));
    Path script =
        Files.copy(Product.INSTALLATION.resolve("lotka"), plugins.resolveSibling("lotka"));

    Finished run = Product.in(folder).asNewUser().through("sh", script).run("describe", "white");

    assertThat(run.expect(0).out()).contains("intensity");
  }

  @Test
  void aSlurmJobLeavesNoCacheInTheHomeFolder() {
    Product.in(folder).asNewUser().with("SLURM_JOB_ID", 7).run("list").expect(0);
    assertThat(folder.resolve("user/cache")).doesNotExist();
  }

  @Test
  void withoutFontsTheNumbersAreStillWritten() {
    Product lotka = Product.in(folder);
    Path noFonts = lotka.write("fonts.conf", "<fontconfig></fontconfig>");

    Finished run =
        lotka
            .with("FONTCONFIG_FILE", noFonts)
            .with("LOTKA_JAVA_OPTS", "-Duser.home=" + folder)
            .run("run", lotka.write("quick.toml", SampleStudies.QUICK), "--out", "out");

    assertThat(run.err().lines().filter(line -> line.contains("fonts-dejavu-core")))
        .as(run.err())
        .hasSize(1);
    assertThat(run.err()).doesNotContain("\tat ");
    assertThat(folder.resolve("out/summary.csv")).isNotEmptyFile();
  }

  @Test
  void withoutTheVectorModuleItGivesTheSameNumbersAndSaysWhatItLacks() throws IOException {
    Product lotka = Product.in(folder);
    Path study = lotka.write("quick.toml", SampleStudies.QUICK);
    Finished fast = lotka.run("run", study, "--out", "fast").expect(0);

    Finished plain =
        lotka
            .with("LOTKA_JAVA_OPTS", "-Dorg.lotka.vectors=false")
            .run("run", study, "--out", "plain");

    assertThat(plain.expect(0).out()).contains("jdk.incubator.vector");
    assertThat(fast.out() + fast.err()).doesNotContain("incubator");
    assertThat(Summary.of(folder.resolve("plain")).text())
        .isEqualTo(Summary.of(folder.resolve("fast")).text());
  }
}

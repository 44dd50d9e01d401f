package org.lotka.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotka.analysis.FirstPassageAnalysis;
import org.lotka.api.analysis.Standing;
import org.lotka.api.analysis.Verdict;
import org.lotka.api.result.Answer;
import org.lotka.api.result.Quantity;
import org.lotka.fixtures.Probe;
import org.lotka.model.habitat.internal.HabitatModel;
import org.lotka.noise.internal.WhiteType;
import org.lotka.study.Catalogue;
import org.lotka.study.run.Progress;

class DispatcherTest {
  private static final String STUDY =
      """
      title = "Trial"
      model = "habitat"
      [[noise]]
      on = "prey"
      type = "white"
      intensity = 0.01
      [[analysis]]
      kind = "probe"
      """;

  private final Catalogue catalogue =
      Catalogue.of(
          new HabitatModel(),
          new WhiteType(),
          new FirstPassageAnalysis(),
          new Probe.Kind(),
          Probe.of(
              "theory",
              Standing.APPROXIMATE,
              (question, execution) ->
                  Probe.answerOf(Quantity.of("x", question.ecosystem().values().get("n")))),
          Probe.giving("sampler", Standing.SAMPLED, Quantity.of("x", 0.81234, 0.012)),
          Probe.giving("exact", Standing.EXACT).with(new Verdict.Declines("no law is known")));
  private final Console console = new Console();
  private final StringWriter out = console.out;
  private final StringWriter err = console.err;

  @TempDir Path home;
  private Path study;
  private Path results;

  @BeforeEach
  void writeStudy() throws IOException {
    study = Files.writeString(home.resolve("trial.toml"), STUDY);
    results = home.resolve("out");
  }

  @Test
  void aRunPrintsTheMethodsSideBySide() {
    assertThat(lotka("run", study, "--out", results)).isZero();
    assertThat(out.toString())
        .contains(
            "  quantity  theory  sampler\n  x         0.6     0.812 ± 0.012\n",
            "Believe sampler",
            "no law is known");
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void aLargeCommunityIsPrintedByItsFirstSpecies() throws IOException {
    StringBuilder web =
        new StringBuilder("[[analysis]]\nkind = 'probe'\nmethods = ['web']\n[equations]\n");
    IntStream.range(0, 20).forEach(i -> web.append("s" + i + " = '1 - s" + i + "'\n"));
    catalogue.add(
        Probe.of(
            "web",
            Standing.EXACT,
            (question, execution) ->
                Probe.answerOf(
                    Stream.of("s2.mean", "s3.mean", "correlation.s0.s19", "msd")
                        .map(name -> Quantity.of(name, 1))
                        .toArray(Quantity[]::new))));
    assertThat(lotka("run", Files.writeString(study, web), "--out", results)).isZero();
    assertThat(out.toString())
        .contains("s2.mean", "msd", "17 more species are in summary.csv")
        .doesNotContain("s3.mean", "s19");
  }

  @Test
  void aSweepByOneMethodHasARowForEachPoint() {
    assertThat(
            lotka(
                "run",
                study,
                "--out",
                results,
                "--set",
                "analysis.methods=theory",
                "--set",
                "sweep.n=[0.1, 0.2]"))
        .isZero();
    assertThat(out.toString()).contains("  n    x\n  0.1  0.1\n  0.2  0.2\n");
  }

  @Test
  void whatEveryPointLacksIsToldOnceAndRecordedForEach() throws IOException {
    Files.writeString(
        study, STUDY + "methods = ['theory', 'exact']\n[sweep]\nn = [0.1, 0.2, 0.3, 0.4]");
    assertThat(lotka("run", study, "--out", results)).isEqualTo(3);
    assertThat(err.toString())
        .containsOnlyOnce("no law is known")
        .contains(
            "probe at n = 0.1 has no answer by exact",
            "(likewise at 3 more points, up to n = 0.4)");
    assertThat(results.resolve("run.json")).content().contains("probe at n = 0.3 has no answer");
  }

  @Test
  void aNamedMethodThatDeclinesGivesThreeAndAllElseIsWritten() {
    assertThat(
            lotka(
                "run",
                study,
                "--out",
                results,
                "--set",
                "analysis.probe.methods=['exact', 'theory']"))
        .isEqualTo(3);
    assertThat(err.toString()).isEqualTo("lotka: probe has no answer by exact: no law is known\n");
    assertThat(results.resolve("summary.csv")).content().contains("probe,x,theory,0.6,");
  }

  @Test
  void aMethodThatThrowsGivesOneAndALine() {
    catalogue.add(
        Probe.of("broken", Standing.CONVERGED, (question, execution) -> List.<Answer>of().get(1)));
    assertThat(lotka("run", study, "--out", results)).isEqualTo(1);
    assertThat(err.toString()).hasLineCount(1).contains("broken", "DispatcherTest.java");
    assertThat(results.resolve("summary.csv")).exists();
  }

  @Test
  void setReachesParametersAndDottedKeysAndWinsOverASweep() throws IOException {
    Files.writeString(study, STUDY + "[simulation]\nprecision = 0.1\n[sweep]\nn = [0.1, 0.2]\n");
    assertThat(
            lotka(
                "run",
                study,
                "--out",
                results,
                "--seed",
                5,
                "--set",
                "n=.3",
                "--set",
                "simulation.paths=1000",
                "--set",
                "noise[1].intensity=n/10"))
        .isZero();
    assertThat(results.resolve("study.toml"))
        .content()
        .contains("seed = 5", "n = 0.3", "paths = 1000", "intensity = \"n/10\"")
        .doesNotContain("sweep", "precision");
  }

  @Test
  void theSeedOptionLeavesAParameterCalledSeedAlone() throws IOException {
    Files.writeString(study, STUDY.replace("0.01", "\"seed\"") + "[parameters]\nseed = 0.01\n");
    assertThat(lotka("run", study, "--out", results, "--seed", 5)).isZero();
    assertThat(Files.readAllLines(results.resolve("study.toml")))
        .containsSubsequence("seed = 5", "[parameters]", "seed = 0.01");
  }

  @Test
  void aSettingThatAnAnalysisOverridesIsRemarkedOn() throws IOException {
    Files.writeString(study, STUDY + "precision = 0.01\n");
    assertThat(lotka("check", study, "--set", "simulation.paths=100")).isZero();
    assertThat(err.toString())
        .contains("keeps its own precision; to change that, set analysis.paths");
  }

  @Test
  void theListOfPluginsIsLeftWhollyToTheirCommand() {
    catalogue.add(new HabitatModel());
    assertThat(lotka("list", "plugins")).isEqualTo(41);
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void aMistakeIsLaidAtItsOptionOrItsLineAndNothingIsRun() throws IOException {
    Files.writeString(study, STUDY.replace("0.01", "-1"));
    assertThat(lotka("run", study, "--out", results, "--set", "n=1.5")).isEqualTo(2);
    assertThat(err.toString().lines())
        .containsExactly(
            "lotka: --set 'n=1.5': parameters.n: must be at least 0 and less than 1, not 1.5",
            study + ":6:1: noise[1].intensity: must be at least 0, not -1");
    assertThat(results).doesNotExist();
  }

  @Test
  void aMissingPluginIsNamedWithWhatIsWrongWithTheDropIns() {
    assertThat(lotka("check", study, "--set", "noise.type=telegraph")).isEqualTo(2);
    assertThat(err.toString()).contains("'telegraph'", "org.example.telegraph is not loaded");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rnu | did you mean 'run'?
          run | STUDY
          run absent.toml | no file, folder or example 'absent.toml'
          run STUDY --thread 2 | --threads
          run STUDY --threads 0 | from 1 to
          run STUDY --seed x | --seed
          run STUDY --shard 0/4 | I from 1 to N
          run STUDY --set n | KEY=VALUE
          run STUDY --set n=0,5 | decimal comma
          run STUDY --set noise.2.on=k | has 1 [[noise]]
          run STUDY --set model.a.b=1 | model
          new habitats | did you mean 'habitat'?
          describe whte | did you mean 'white'?
          list zebras | choose from
          merge nowhere | holds no shards
          submit STUDY --shards 0 | from 1 to
          submit STUDY --threads 0 | from 1 to
          submit STUDY --sbatch=--array=1-4%2 | edit the script
          """)
  void aWrongCommandGivesTwoAndItsCause(String command, String cause) {
    assertThat(
            lotka(
                Stream.of(command.split(" "))
                    .map(word -> word.equals("STUDY") ? study : word)
                    .toArray()))
        .isEqualTo(2);
    assertThat(err.toString()).contains(cause).doesNotContain("\tat ", "Exception");
  }

  @Test
  void checkSaysWhichMethodsApply() {
    assertThat(lotka("check", study)).isZero();
    assertThat(out.toString())
        .contains("exact    does not apply: no law is known", "theory   applies");
  }

  @Test
  void examplesAreListedAndRunByNameOrByFolder() throws IOException {
    Path paper = Files.createDirectories(home.resolve("examples/paper"));
    Files.copy(study, paper.resolve("figure-10.toml"));
    Files.copy(study, paper.resolve("figure-2.toml"));
    assertThat(lotka("list", "examples")).isZero();
    assertThat(out.toString()).isEqualTo("  paper/figure-2   Trial\n  paper/figure-10  Trial\n");
    assertThat(lotka("run", "figure-2", "--out", results)).isZero();
    assertThat(results.resolve("summary.csv")).exists();
    for (int again = 0; again < 2; again++) {
      assertThat(lotka("run", "paper", "--out", paper.resolve("all"))).isZero();
      assertThat(paper.resolve("all").toFile().list()).containsOnly("figure-2", "figure-10");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a/x.toml a/y.toml b/z.toml, a b, x y z",
    "a/x.toml a/y.toml b/X.toml c/z.toml, a b c, a-x a-y b-X z",
    "a/in/x.toml b/in/x.toml, a/in/x.toml b/in/x.toml, a-in-x b-in-x",
    "a/in/x.toml b/in/x.toml, a b, a-in-x b-in-x",
    "a/x.toml, a a/../a/x.toml, x x-2"
  })
  void studiesOfOneNameAreNamedAfterTheirFolders(String files, String words, String names)
      throws IOException {
    for (String file : files.split(" ")) {
      Files.createDirectories(home.resolve(file).getParent());
      Files.copy(study, home.resolve(file));
    }
    Stream<Path> studies = Stream.of(words.split(" ")).map(home::resolve);
    assertThat(lotka(Stream.concat(Stream.of("run", "--out", results), studies).toArray()))
        .isZero();
    assertThat(results.toFile().list()).containsOnly(names.split(" "));
  }

  @Test
  void helpAndDescriptionsComeFromTheServices() {
    assertThat(
            List.of(
                lotka(),
                lotka("run", "--help"),
                lotka("list"),
                lotka("describe", "White"),
                lotka("describe", "habitat"),
                lotka("describe", "first-passage")))
        .containsOnly(0);
    assertThat(out.toString())
        .contains(
            "Manages plug-ins.",
            "--shard",
            "By exact, theory and sampler.",
            "by default \"stratonovich\"",
            "d prey/dt",
            "horizon");
  }

  @Test
  void anotherBundlesCommandGetsItsArguments() {
    assertThat(lotka("plugins", "add", "x.jar")).isEqualTo(42);
    assertThat(lotka("list", "plugins")).isEqualTo(41);
  }

  @Test
  void aLogGetsProgressOnlyNowAndThen() {
    AtomicLong clock = new AtomicLong();
    try (ProgressLine line = new ProgressLine(new PrintWriter(err, true), false, clock::get)) {
      for (int second = 0; second < 30; second++) {
        clock.set(TimeUnit.SECONDS.toNanos(second));
        line.progress(
            new Progress(
                second / 200.0, Optional.of(Duration.ofSeconds(200 - second)), "probe by sampler"));
      }
    }
    assertThat(err.toString().lines())
        .containsExactly(
            "2% done, about 3 min left: probe by sampler",
            "12% done, about 3 min left: probe by sampler");
  }

  private int lotka(Object... words) {
    return console.run(catalogue, home, words);
  }
}

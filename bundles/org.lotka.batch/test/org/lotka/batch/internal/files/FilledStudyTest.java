package org.lotka.batch.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.analysis.Standing;
import org.lotka.api.result.Answer;
import org.lotka.api.result.Estimates;
import org.lotka.api.result.Quantity;
import org.lotka.api.setting.Interval;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.ValueType;
import org.lotka.api.standard.FirstPassage;
import org.lotka.api.standard.Moments;
import org.lotka.batch.BatchFixture;
import org.lotka.fixtures.Probe;
import org.lotka.solver.sde.internal.scheme.Heun;
import org.lotka.study.Study;

class FilledStudyTest {
  private static final Setting<Path> DATA = Setting.optional("data", "", new ValueType.File());

  @TempDir Path folder;

  @Test
  void everyTypeOfValueReadsBackAndFillingAgainChangesNothing() {
    BatchFixture fixture =
        new BatchFixture(
            new Heun(),
            new Probe.Kind(
                Setting.optional("flag", "", new ValueType.Flag()).orElse(true),
                Setting.optional("estimate", "", new ValueType.ParameterNames()),
                Setting.optional("range", "", new ValueType.Range()),
                Setting.optional("below", "", new ValueType.Levels(Interval.ANY)),
                Setting.optional("starts", "", new ValueType.States()),
                Setting.optional("x", "", new ValueType.ParameterAxis()),
                Setting.optional("y", "", new ValueType.SpeciesAxis()),
                Setting.optional("columns", "", new ValueType.Columns())));
    Study study =
        fixture.read(
            """
            title = 'A "quoted" \\ title'
            equations = { lièvre = "ρ*lièvre − D" }
            parameters = { ρ = "1/3" }
            initial = { lièvre = "2*ρ" }
            noise = [{ on = "ρ", type = "White", intensity = "D*(ρ*ρ)", factor = "lièvre" }]
            simulation = { scheme = "HEUN", paths = 100 }
            sweep = { D = { range = [0.1, 7], points = 4, scale = "log" }, ρ = [1, 2] }
            [[analysis]]
            kind = "probe"
            estimate = "ρ"
            range = [-1, 1e-9]
            below = { lièvre = "D" }
            starts = [{ lièvre = 1 }]
            x = { parameter = "D", range = [1, 2], points = 3 }
            y = { species = "lièvre", range = [1, 2], points = 3, scale = "log" }
            columns = { Time = 1, lièvre = "Hare" }
            """);
    String filled = new FilledStudy(study, fixture.catalogue).text();
    Study again = fixture.read(filled);
    assertThat(filled).contains("flag = true", "calculus = \"stratonovich\"", "seed = 1");
    assertThat(new FilledStudy(again, fixture.catalogue).text()).isEqualTo(filled);
    assertThat(again.sweep()).isEqualTo(study.sweep());
    assertThat(again.initial()).isEqualTo(study.initial());
    assertThat(again.ecosystem().values()).isEqualTo(study.ecosystem().values());
    assertThat(again.analyses().get(0).settings()).containsAll(study.analyses().get(0).settings());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "signed = ['y']\n[equations]\nx = 'f(T) - lag(x, k)'\ny = 'if(x > 1, -y, 1)'",
        "[[reaction]]\nrate = 'f(T)*k*x'\nchange = { x = -1, y = 2 }"
      })
  void everyFeatureReadsBackFromAMovedFolder(String ecosystem) throws IOException {
    BatchFixture fixture = new BatchFixture();
    Files.writeString(folder.resolve("weather.csv"), "day,T\n0,1\n5,2\n");
    String rest =
        """

        [definitions]
        "f(n)" = "2*n"
        [inputs]
        T = { Data = "weather.csv", column = "T" }
        [parameters]
        k = 0.5
        [[event]]
        at = [1, "2*k"]
        set = { x = "f(x)" }
        [[noise]]
        on = ["x", "y"]
        type = "white"
        intensity = [1, "k"]
        correlation = "k"
        [[analysis]]
        kind = "probe"
        """;
    Study study = fixture.read(ecosystem + rest, folder);
    FilledStudy filled = new FilledStudy(study, fixture.catalogue);
    Path moved = folder.resolve("moved");
    filled.copyDataTo(moved);
    Study again = fixture.read(filled.text(), moved);
    assertThat(again.ecosystem().formulas()).isEqualTo(study.ecosystem().formulas());
    assertThat(again.ecosystem().features()).isEqualTo(study.ecosystem().features());
    assertThat(new FilledStudy(again, fixture.catalogue).text()).isEqualTo(filled.text());
  }

  @Test
  void aChoiceIsPinnedOnlyIfNoOtherMethodOrPointWouldFeelIt() throws IOException {
    assertThat(rerun(new BatchFixture(), BatchFixture.STUDY))
        .contains("# prey = 349.12", "\nstep = 0.0333", "methods = [\"sampler\"]");
    assertThat(rerun(new BatchFixture(), BatchFixture.STUDY + "[sweep]\nn = [0.1, 0.2]"))
        .contains("# At n = 0.2, sampler chose step = 0.0333")
        .doesNotContain("\nstep");
    Probe rival =
        Probe.of(
                "rival",
                Standing.SAMPLED,
                (question, execution) ->
                    Probe.answerOf(
                        Quantity.of("x", question.settings().find(Simulation.STEP).orElse(1.0))))
            .reading(Simulation.STEP);
    assertThat(rerun(new BatchFixture(rival), BatchFixture.STUDY))
        .contains("# sampler chose step")
        .doesNotContain("\nstep");
  }

  @Test
  void theDataGoesWithTheStudyAndEstimatesMakeANewOne() throws IOException {
    Probe fitter =
        Probe.of(
                "fitter",
                Standing.CONVERGED,
                (question, execution) ->
                    Answer.builder()
                        .add(Quantity.of("size", question.settings().get(DATA).toFile().length()))
                        .propose(new Estimates(Map.of("n", 0.25), Map.of("prey", 9.0)))
                        .build())
            .reading(DATA);
    BatchFixture fixture = new BatchFixture(fitter);
    Path data = Files.writeString(folder.resolve("my counts.csv"), "1,2,3");
    Path results = folder.resolve("results");
    String summary =
        fixture.run(
            fixture.read("# Mine\n" + BatchFixture.STUDY + "data = 'my counts.csv'", folder),
            results);
    assertThat(results.resolve("fitted-study.toml"))
        .content()
        .contains("# Mine", "n = 0.25", "prey = 9", "kind = \"paths\"")
        .doesNotContain("probe");

    Files.delete(data);
    assertThat(
            fixture.run(
                fixture.read(Files.readString(results.resolve("study.toml")), results), results))
        .isEqualTo(summary)
        .contains("size,fitter,5,");
    assertThat(results.resolve("study-data/my-counts.csv")).hasContent("1,2,3");
  }

  @Test
  void theNewStudyAsksAgainForTheForecast() throws IOException {
    Probe fitter =
        Probe.of(
                "fitter",
                Standing.CONVERGED,
                (question, execution) ->
                    Answer.builder().propose(new Estimates(Map.of(), Map.of())).build())
            .reading(DATA, FirstPassage.BELOW, FirstPassage.HORIZON);
    BatchFixture fixture = new BatchFixture(fitter);
    Files.writeString(folder.resolve("counts.csv"), "1,2,3");
    String study =
        BatchFixture.STUDY
            + "data = 'counts.csv'\nBelow = { prey = 3 }\nhorizon = 20\n"
            + "[[noise]]\non = 'prey'\ntype = 'white'\nintensity = 0.01\n";

    fixture.run(fixture.read(study, folder), folder.resolve("results"));

    assertThat(folder.resolve("results/fitted-study.toml"))
        .content()
        .containsSubsequence("equilibria", "paths", "first-passage", "prey = 3", "horizon = 20");
  }

  @Test
  void theNewStudyKeepsTheTablesOfTheFiguresThatItStillDraws() throws IOException {
    Probe fitter =
        Probe.of(
                "fitter",
                Standing.CONVERGED,
                (question, execution) -> {
                  Answer.Builder answer = Answer.builder().add(Moments.means());
                  if (question.settings().find(DATA).isPresent()) {
                    answer.add(Moments.variances()).propose(new Estimates(Map.of(), Map.of()));
                  }
                  return answer.build();
                })
            .reading(DATA);
    BatchFixture fixture = new BatchFixture(fitter);
    Files.writeString(folder.resolve("counts.csv"), "1,2,3");
    String study =
        """
        model = 'habitat'
        [[analysis]]
        kind = 'probe'
        name = 'fit'
        data = 'counts.csv'
        [[analysis]]
        kind = 'probe'
        name = 'later'
        [[figure]]
        name = 'variances'
        title = "only the fit's"
        [[figure]]
        name = 'means'
        title = 'of both'
        [[figure]]
        name = 'means'
        analysis = 'fit'
        title = 'named for the fit'
        [[figure]]
        name = 'means'
        analysis = 'later'
        title = 'named for the other'
        """;

    fixture.run(fixture.read(study, folder), folder.resolve("results"));

    Study fitted = fixture.read(Files.readString(folder.resolve("results/fitted-study.toml")));
    assertThat(fitted.figures().named())
        .extracting(each -> each.table().settings().title().orElseThrow())
        .containsExactly("of both", "named for the other");
  }

  /** Checks that the folder's study gives the same summary, and gives its text. */
  private String rerun(BatchFixture fixture, String text) throws IOException {
    String summary = fixture.run(fixture.read(text), folder);
    String filled = Files.readString(folder.resolve("study.toml"));
    assertThat(fixture.run(fixture.read(filled), folder)).isEqualTo(summary);
    return filled;
  }
}

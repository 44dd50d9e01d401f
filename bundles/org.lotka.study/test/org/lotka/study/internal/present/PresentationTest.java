package org.lotka.study.internal.present;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lotka.api.analysis.Standing;
import org.lotka.api.result.AnalysisResult;
import org.lotka.api.result.Answer;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Layer;
import org.lotka.api.result.Quantity;
import org.lotka.api.result.Shape;
import org.lotka.api.result.Table;
import org.lotka.fixtures.Probe;
import org.lotka.study.Studies;

class PresentationTest {
  private static final double[] UNIT = {0, 1};
  private static final Shape LINE = new Shape.Line(UNIT, UNIT);

  /** Gives product = k*z, a constant, a density, a map and the species' paths. */
  private static Probe method(String name, Standing standing, double bias) {
    return Probe.of(
        name,
        standing,
        (question, execution) -> {
          Map<String, Double> values = question.ecosystem().values();
          return Answer.builder()
              .add(Quantity.of("product", bias * values.get("k") * values.get("z"), 0))
              .add(Quantity.of("constant", 1))
              .add(
                  frame("density")
                      .with(LINE)
                      .with("limit", new Shape.Guide(1, true))
                      .withScales(standing == Standing.SAMPLED, false))
              .add(frame("map").with(new Shape.Surface(UNIT, UNIT, new double[2][2], Axis.time())))
              .add(frame("paths").with("prey", LINE).with("predator", LINE))
              .add(
                  new Table(
                      "kinds", "Kinds", List.of(new Table.TextColumn("kind", List.of("focus")))))
              .build();
        });
  }

  private static final Probe THEORY = method("theory", Standing.APPROXIMATE, 1.25);
  private static final Probe SAMPLER = method("sampler", Standing.SAMPLED, 1);

  @Test
  void methodsShareAFigureButNotAMap() {
    AnalysisResult result = analyse("", THEORY, SAMPLER);
    assertThat(result.figures())
        .map(Figure::name)
        .containsExactly("density", "map-theory", "map-sampler", "paths");
    assertThat(result.figures().get(0).layers())
        .map(Layer::method)
        .containsExactly("theory", "theory", "sampler");
    assertThat(result.figures().get(0).x().logarithmic()).isTrue();
    assertThat(result.tables()).map(Table::name).containsExactly("kinds-theory", "kinds-sampler");
    assertThat(result.points().get(0).methods().get(0).answer().orElseThrow().figures()).isEmpty();
  }

  @Test
  void aFewPointsAreLaidOverEachOther() {
    AnalysisResult result = analyse("[sweep]\nk = [1, 2]", THEORY);
    assertThat(result.figures())
        .map(Figure::name)
        .containsExactly("density", "map-k-1", "map-k-2", "paths-prey", "paths-predator");
    assertThat(result.figures().get(0).layers())
        .map(Layer::subject)
        .containsExactly("k = 1", "limit", "k = 2");
    assertThat(((Table.NumberColumn) result.tables().get(0).columns().get(0)).cells())
        .containsExactly(1, 2);
  }

  @Test
  void aQuantityHasACurveForEachValueOfTheSecondParameter() {
    AnalysisResult result = analyse("[sweep]\nk = [100, 1, 10, 1000]\nz = [2, 3]", THEORY, SAMPLER);
    assertThat(result.figures())
        .map(Figure::name)
        .containsExactly("product-by-k", "theory-error-by-k");
    Figure figure = result.figures().get(0);
    assertThat(List.of(figure.x(), figure.y())).allMatch(Axis::logarithmic);
    assertThat(figure.layers())
        .map(layer -> layer.subject() + " " + layer.method())
        .containsExactly("z = 2 theory", "z = 2 sampler", "z = 3 theory", "z = 3 sampler");
    Shape.Points sampled = (Shape.Points) figure.layers().get(3).shape();
    assertThat(sampled.x()).containsExactly(1, 10, 100, 1000);
    assertThat(sampled.y()).containsExactly(3, 30, 300, 3000);
    assertThat(((Shape.Line) result.figures().get(1).layers().get(0).shape()).y()).containsOnly(25);
  }

  @Test
  void aSecondParameterThatChangesNothingAddsNoCurves() {
    AnalysisResult result = analyse("[sweep]\nk = [1, 2, 3]\nn = [0.1, 0.2, 0.3]", THEORY);
    assertThat(result.figures().get(0).layers()).map(Layer::subject).containsExactly("");
  }

  @Test
  void samplingNoiseAroundAConstantIsNotDrawn() {
    Probe noisy =
        Probe.of(
            "noisy",
            Standing.SAMPLED,
            (question, execution) ->
                Probe.answerOf(Quantity.of("x", 100 + question.ecosystem().values().get("k"), 1)));
    assertThat(analyse("[sweep]\nk = [1, 2, 3]", noisy).figures()).isEmpty();
    assertThat(analyse("[sweep]\nk = [1, 2, 9]", noisy).figures()).hasSize(1);
  }

  @Test
  void twoFineParametersMakeAHeatMap() {
    AnalysisResult result =
        analyse(
            "[sweep]\nk = { range = [1, 30], points = 30 }\nz = { range = [1, 10], points = 10 }",
            SAMPLER);
    assertThat(result.points()).hasSize(300);
    Shape.Surface map = (Shape.Surface) result.figures().get(0).layers().get(0).shape();
    assertThat(map.z()[28][6]).isEqualTo(29 * 7);
    assertThat(result.figures().get(0).x().logarithmic()).isFalse();
  }

  private static Figure frame(String name) {
    return Figure.of(name, name, Figure.Role.OTHER, Axis.time(), Axis.time());
  }

  private static AnalysisResult analyse(String sweep, Probe... methods) {
    return Studies.run(Studies.PROBE + sweep, methods).result().analyses().get(0);
  }
}

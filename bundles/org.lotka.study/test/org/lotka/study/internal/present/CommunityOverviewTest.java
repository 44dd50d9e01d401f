package org.lotka.study.internal.present;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lotka.api.analysis.Standing;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Layer;
import org.lotka.api.result.Quantity;
import org.lotka.api.result.Shape;
import org.lotka.api.standard.Moments;
import org.lotka.api.standard.PowerSpectrum;
import org.lotka.api.standard.Stationary;
import org.lotka.fixtures.Probe;
import org.lotka.study.Studies;

class CommunityOverviewTest {
  private static final Shape LINE = new Shape.Line(new double[] {1, 2}, new double[] {3, 4});

  @Test
  void aLargeCommunityHasOneFigureOfEachKind() {
    List<Figure> joined = CommunityOverview.of(figures(13), species(13));
    assertThat(joined)
        .extracting(Figure::name)
        .containsExactly("all-species-density", "all-species-spectrum", "energy-density");
    assertThat(joined).extracting(Figure::community).containsExactly(true, true, false);
    assertThat(joined.get(0).title()).isEqualTo("Stationary distribution: each species");
    assertThat(joined.get(0).x().label()).isEqualTo("population");
    assertThat(joined.get(1).layers()).extracting(Layer::subject).isEqualTo(species(13));
  }

  @Test
  void aSweepOfALargeCommunityHasOneFigureOfEachQuantity() {
    String equations =
        species(13).stream()
            .map(name -> name + " = 'a - " + name + "'\n")
            .collect(Collectors.joining());
    Probe method =
        Probe.of(
            "theory",
            Standing.EXACT,
            (question, execution) ->
                Probe.answerOf(
                    Stream.concat(
                            species(13).stream().map(name -> name + ".mean"),
                            Stream.of("correlation.x0.x1", "msd"))
                        .map(name -> Quantity.of(name, question.ecosystem().values().get("a")))
                        .toArray(Quantity[]::new)));
    String study =
        "[equations]\n" + equations + "[[analysis]]\nkind = 'probe'\n[sweep]\na = [1, 2, 3]";
    List<Figure> figures = Studies.run(study, method).result().analyses().get(0).figures();
    assertThat(figures)
        .extracting(Figure::name)
        .containsExactly("all-species-mean-by-a", "msd-by-a");
    assertThat(figures.get(0).layers()).extracting(Layer::subject).isEqualTo(species(13));
  }

  @Test
  void onlyAFigureOfManySpeciesIsTheCommunitys() {
    Figure ofSpecies = Moments.means();
    Figure ofOthers = Moments.displacement();
    for (String name : species(13)) {
      ofSpecies = ofSpecies.with(name, LINE);
      ofOthers = ofOthers.with("from " + name, LINE);
    }
    List<Figure> marked = CommunityOverview.of(List.of(ofSpecies, ofOthers), species(13));
    assertThat(marked).extracting(Figure::community).containsExactly(true, false);
    assertThat(FigureOverlays.panel(marked.get(0), "a-1", "a = 1").community()).isTrue();
  }

  @Test
  void aSmallOneKeepsAFigureForEachSpecies() {
    assertThat(CommunityOverview.of(figures(12), species(12))).isEqualTo(figures(12));
  }

  private static List<String> species(int count) {
    return IntStream.range(0, count).mapToObj(i -> "x" + i).toList();
  }

  private static List<Figure> figures(int count) {
    Stream<Figure> own =
        species(count).stream()
            .flatMap(name -> Stream.of(Stationary.marginal(name, false), PowerSpectrum.of(name)));
    return Stream.concat(own, Stream.of(Stationary.energy())).map(each -> each.with(LINE)).toList();
  }
}

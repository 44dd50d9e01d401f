package org.lotka.charts.internal.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.FigureSettings;
import org.lotka.api.result.Layer;
import org.lotka.api.result.Shape;

class CrowdingTest {
  private static final double[] VALUES = {1, 2};
  private static final Shape ESTIMATES = new Shape.Points(VALUES, VALUES, VALUES);

  @Test
  void aCommunitysEstimatesBecomeLines() {
    assertThat(Crowding.relieved(series(ESTIMATES, true)).layers())
        .hasSize(30)
        .allMatch(layer -> layer.shape() instanceof Shape.Line);
  }

  @Test
  void asManyOtherSubjectsKeepTheirErrorBars() {
    Figure figure = series(ESTIMATES, false);
    assertThat(Crowding.relieved(figure)).isEqualTo(figure);
  }

  @Test
  void countsStayPoints() {
    Figure figure = series(new Shape.Points(VALUES, VALUES), true);
    assertThat(Crowding.relieved(figure)).isEqualTo(figure);
  }

  private static Figure series(Shape shape, boolean community) {
    return new Figure(
        "means",
        "Means",
        Figure.Role.TIME_SERIES,
        Axis.time(),
        Axis.of("mean"),
        IntStream.range(0, 30).mapToObj(i -> Layer.of("x" + i, shape)).toList(),
        "means",
        FigureSettings.USUAL,
        community);
  }
}

package org.lotka.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Shape;
import org.lotka.api.result.Table;
import org.lotka.charts.data.FigureData;
import org.lotka.charts.geometry.Scale;

class ChartProperties {
  private static final double[] AWKWARD = {
    0,
    -0.0,
    1,
    1 + 1e-15,
    -1,
    0.5,
    1e-310,
    1e-300,
    1e-80,
    1e80,
    1e300,
    -1e300,
    Double.MAX_VALUE,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY
  };

  @Property(tries = 400, seed = "1")
  void anyDataGiveAChart(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    Figure.Role role = Figure.Role.values()[random.nextInt(Figure.Role.values().length)];
    Figure figure =
        Figure.of("f", "", role, Axis.of("x"), Axis.of(""))
            .withScales(random.nextBoolean(), random.nextBoolean());
    for (int layers = random.nextInt(4); layers > 0; layers--) {
      figure = figure.with(random.nextBoolean() ? "" : "s" + layers, shape(random));
    }
    Chart chart = Chart.of(figure);
    Picture picture = chart.draw(random.nextInt(300), random.nextInt(200), 1);
    picture.read(
        picture.projection().area().getCenterX(), picture.projection().area().getCenterY());

    for (Scale scale : List.of(chart.viewport().x(), chart.viewport().y())) {
      assertThat(scale.share(scale.high())).isEqualTo(1);
    }
    assertThat(Svgs.texts(Svgs.parse(chart.svg()))).contains("x").doesNotContain("NaN");
    Table table = FigureData.of(figure);
    assertThat(table.columns()).allMatch(column -> column.size() == table.rows());
  }

  private static Shape shape(Random random) {
    int size = new int[] {0, 1, 2, 5, 40}[random.nextInt(5)];
    double[] x = values(random, size);
    double[] y = values(random, size);
    return switch (random.nextInt(7)) {
      case 0 -> new Shape.Line(x, y, Shape.Stroke.values()[random.nextInt(3)]);
      case 1 -> new Shape.Points(x, y, values(random, size));
      case 2 -> new Shape.Marks(x, y, random.nextBoolean());
      case 3 -> new Shape.Band(x, y, values(random, size));
      case 4 -> new Shape.Guide(values(random, 1)[0], random.nextBoolean());
      default -> map(random, rising(x), rising(y));
    };
  }

  private static Shape map(Random random, double[] x, double[] y) {
    if (random.nextBoolean()) {
      double[][] z = new double[x.length][];
      Arrays.setAll(z, i -> values(random, y.length));
      return new Shape.Surface(x, y, z, Axis.of("z").logarithmicIf(random.nextBoolean()));
    }
    int[][] index = new int[x.length][];
    Arrays.setAll(index, i -> random.ints(y.length, -1, 3).toArray());
    return new Shape.Regions(x, y, index, List.of("a", "b"));
  }

  private static double[] rising(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).sorted().distinct().toArray();
  }

  private static double[] values(Random random, int size) {
    double constant = AWKWARD[random.nextInt(AWKWARD.length)];
    return switch (random.nextInt(4)) {
      case 0 -> DoubleStream.generate(() -> constant).limit(size).toArray();
      case 1 -> random.ints(size, 0, AWKWARD.length).mapToDouble(i -> AWKWARD[i]).toArray();
      case 2 -> random.doubles(size).map(value -> value * constant).toArray();
      default -> random.doubles(size, -1, 5).toArray();
    };
  }
}

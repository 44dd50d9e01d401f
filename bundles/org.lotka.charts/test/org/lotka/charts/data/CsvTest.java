package org.lotka.charts.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Layer;
import org.lotka.api.result.Shape;
import org.lotka.api.result.Table;

class CsvTest {
  private static String csv(Table table) throws IOException {
    StringWriter text = new StringWriter();
    Csv.write(table, text);
    return text.toString();
  }

  @Test
  void aFigureBecomesOneTidyTable() throws IOException {
    double[] x = {1, 2};
    List<Layer> layers =
        List.of(
            new Layer("", "averaging", new Shape.Line(x, new double[] {0.1 + 0.2, Double.NaN})),
            new Layer(
                "",
                "monte-carlo",
                new Shape.Points(x, new double[] {-3, 4}, new double[] {0.5, 0})),
            Layer.of("floor, low", new Shape.Guide(7, false)));
    Figure figure = new Figure("f", "", Figure.Role.OTHER, Axis.time(), Axis.of("mean"), layers);

    assertThat(csv(FigureData.of(figure)))
        .isEqualTo(
            """
            subject,method,shape,time,mean,std_error
            ,averaging,line,1.0,0.30000000000000004,
            ,averaging,line,2.0,,
            ,monte-carlo,point,1.0,-3.0,0.5
            ,monte-carlo,point,2.0,4.0,0.0
            "floor, low",,guide,,7.0,
            """);
  }

  @Test
  void aHeatMapHasARowForEachCell() throws IOException {
    Shape surface =
        new Shape.Surface(
            new double[] {1, 2},
            new double[] {5, 6, 7},
            new double[][] {{15, 16, 17}, {25, 26, 27}},
            Axis.of("z"));
    Figure figure = Figure.of("f", "", Figure.Role.MAP, Axis.of("a"), Axis.of("b")).with(surface);

    assertThat(csv(FigureData.of(figure)).lines())
        .hasSize(7)
        .contains("shape,a,b,z", "cell,1.0,7.0,17.0", "cell,2.0,5.0,25.0");
  }

  @Test
  void textCannotBecomeAFormula() throws IOException {
    Table table =
        new Table(
            "t",
            "",
            List.of(new Table.TextColumn("=A1", List.of("+1", "-x", "@y", "\t=z", "a=b"))));

    assertThat(csv(table).lines()).containsExactly("'=A1", "'+1", "'-x", "'@y", "'\t=z", "a=b");
  }
}

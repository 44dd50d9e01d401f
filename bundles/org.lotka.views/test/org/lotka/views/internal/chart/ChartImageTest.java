package org.lotka.views.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Shape;
import org.lotka.charts.Chart;

class ChartImageTest {
  @Test
  void aDenseScreenGetsItsOwnPixelsInTheRightColours() {
    Shape level = new Shape.Line(new double[] {0, 1}, new double[] {1, 1});
    Chart chart =
        Chart.of(Figure.of("f", "", Figure.Role.OTHER, Axis.time(), Axis.time()).with(level));
    ChartImage image = new ChartImage(Display.getDefault(), chart, new Point(400, 300));
    ImageData dense = image.image().getImageData(200);
    int down = (int) (2 * image.picture().projection().down(1));
    image.dispose();

    assertThat(List.of(dense.width, dense.height)).containsExactly(800, 600);
    assertThat(dense.palette.getRGB(dense.getPixel(400, down)))
        .isEqualTo(new RGB(0x00, 0x72, 0xb2));
  }
}

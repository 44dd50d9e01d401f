package org.lotka.charts;

import java.util.concurrent.atomic.AtomicBoolean;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Shape;

/**
 * Draws one chart in the background, so that the first real one need not wait while Java 2D loads.
 */
public final class ChartWarmUp {
  private static final AtomicBoolean BEGUN = new AtomicBoolean();

  /** A small picture loads as much as a large one. */
  private static final int PIXELS = 200;

  private ChartWarmUp() {}

  public static void begin() {
    if (!BEGUN.getAndSet(true)) {
      Thread thread = new Thread(ChartWarmUp::draw, "Loading charts");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void draw() {
    double[] values = {1, 2, 3};
    Figure sample =
        Figure.of("sample", "Sample", Figure.Role.DENSITY, Axis.time(), Axis.time())
            .with("line", new Shape.Line(values, values))
            .with("points", new Shape.Points(values, values, values));
    if (Fonts.trouble().isEmpty()) {
      Chart.of(sample).proof(PIXELS, PIXELS);
      Chart.of(sample).svg();
    }
  }
}

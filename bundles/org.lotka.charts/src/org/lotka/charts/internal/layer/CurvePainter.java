package org.lotka.charts.internal.layer;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Layer;
import org.lotka.api.result.Shape;
import org.lotka.charts.geometry.Projection;
import org.lotka.charts.internal.range.Cells;
import org.lotka.charts.internal.style.LayerStyle;
import org.lotka.charts.internal.style.Theme;

/** Draws lines and bands. */
final class CurvePainter {
  /** A curve this many times as long as the frame is wide and high would blot at full width. */
  private static final double TANGLED = 5;

  private static final float TANGLED_WIDTH = 1;

  /** A line through this few values shows them, lest its straight pieces pass for results. */
  private static final int SPARSE = 7;

  private final Graphics2D graphics;
  private final Projection projection;
  private final Map<Shape.Line, Polyline> outlines = new IdentityHashMap<>();
  private final boolean onMap;
  private final boolean tangled;

  CurvePainter(Graphics2D graphics, Projection projection, Figure figure) {
    this.graphics = graphics;
    this.projection = projection;
    onMap = Cells.hasMap(figure);
    for (Layer layer : figure.layers()) {
      if (layer.shape() instanceof Shape.Line line) {
        outline(line);
      }
    }
    double limit = TANGLED * (projection.area().getWidth() + projection.area().getHeight());
    tangled =
        Crowding.affects(figure)
            || outlines.values().stream().anyMatch(outline -> outline.length() > limit);
  }

  /** How many pieces of the figure's lines pass through a box. */
  int crossings(Rectangle2D box) {
    return outlines.values().stream().mapToInt(outline -> outline.crossings(box)).sum();
  }

  void line(Shape.Line line, LayerStyle style, boolean directed) {
    Path2D path = outline(line).path();
    boolean plain = line.stroke() == Shape.Stroke.PLAIN;
    boolean faint = line.stroke() == Shape.Stroke.FAINT;
    BasicStroke stroke =
        tangled && plain
            ? Theme.stroke(TANGLED_WIDTH, style.dashes())
            : style.stroke(line.stroke());
    if (onMap && !faint) {
      // A pale edge shows the line against dark colours.
      graphics.setColor(Theme.faded(Color.WHITE, 0.7));
      graphics.setStroke(Theme.stroke(stroke.getLineWidth() + 1.6f));
      graphics.draw(path);
    }
    graphics.setColor(
        faint ? Theme.faded(style.colour(), LayerStyle.FAINT_OPACITY) : style.colour());
    graphics.setStroke(stroke);
    graphics.draw(path);
    if (directed) {
      new ArrowPainter(graphics, projection).headsAlong(path);
    }
    if (plain && line.x().length > 2 && line.x().length <= SPARSE) {
      new PointPainter(graphics, projection).nodes(line, style);
    }
  }

  private Polyline outline(Shape.Line line) {
    return outlines.computeIfAbsent(line, any -> Polyline.of(line, projection));
  }

  void band(Shape.Band band, LayerStyle style) {
    double[] across = Arrays.stream(band.x()).map(projection::across).toArray();
    double[] low = Arrays.stream(band.low()).map(projection::downToEdge).toArray();
    double[] high = Arrays.stream(band.high()).map(projection::downToEdge).toArray();
    Path2D outline = new Path2D.Float();
    int start = 0;
    for (int end = 0; end <= across.length; end++) {
      if (end < across.length && !Double.isNaN(across[end] + low[end] + high[end])) {
        continue;
      }
      if (end > start) {
        outline.moveTo(across[start], low[start]);
        for (int i = start; i < end; i++) {
          outline.lineTo(across[i], high[i]);
        }
        for (int i = end - 1; i > start; i--) {
          outline.lineTo(across[i], low[i]);
        }
        outline.closePath();
      }
      start = end + 1;
    }
    graphics.setColor(Theme.faded(style.colour(), LayerStyle.BAND_OPACITY));
    graphics.fill(outline);
  }
}

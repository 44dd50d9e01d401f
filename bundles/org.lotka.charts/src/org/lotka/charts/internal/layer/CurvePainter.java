package org.lotka.charts.internal.layer;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.lotka.api.result.Shape;
import org.lotka.charts.geometry.Projection;
import org.lotka.charts.internal.look.Look;
import org.lotka.charts.internal.look.Theme;
import org.lotka.charts.internal.output.Alignment;
import org.lotka.charts.internal.output.Lettering;

/** Draws lines, bands and guides. */
final class CurvePainter {
  /** A curve this many times as long as the frame is wide and high would blot at full width. */
  private static final double TANGLED = 5;

  private final Graphics2D graphics;
  private final Projection projection;

  CurvePainter(Graphics2D graphics, Projection projection) {
    this.graphics = graphics;
    this.projection = projection;
  }

  /**
   * @param onMap whether it needs a pale edge to show against dark colours
   */
  void line(Shape.Line line, Look look, boolean onMap) {
    Polyline polyline = Polyline.of(line, projection);
    Rectangle2D area = projection.area();
    boolean tangled = polyline.length() > TANGLED * (area.getWidth() + area.getHeight());
    BasicStroke stroke = tangled ? Theme.stroke(0.8f) : look.stroke(line.stroke());
    boolean faint = line.stroke() == Shape.Stroke.FAINT;
    if (onMap && !faint) {
      graphics.setColor(Theme.faded(Color.WHITE, 0.7));
      graphics.setStroke(Theme.stroke(stroke.getLineWidth() + 1.6f));
      graphics.draw(polyline.path());
    }
    graphics.setColor(faint ? Theme.faded(look.colour(), Look.FAINT_OPACITY) : look.colour());
    graphics.setStroke(stroke);
    graphics.draw(polyline.path());
  }

  void band(Shape.Band band, Look look) {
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
    graphics.setColor(Theme.faded(look.colour(), Look.BAND_OPACITY));
    graphics.fill(outline);
  }

  void guide(Shape.Guide guide, Look look, String caption) {
    Rectangle2D area = projection.area();
    double place = guide.vertical() ? projection.across(guide.at()) : projection.down(guide.at());
    if (Double.isNaN(place)) {
      return;
    }
    graphics.setColor(look.colour());
    graphics.setStroke(Theme.stroke(0.9f, 3, 3));
    graphics.setFont(Theme.SMALL);
    if (guide.vertical()) {
      graphics.draw(new Line2D.Double(place, area.getMinY(), place, area.getMaxY()));
      // Along the line, so that the captions of near neighbours do not run into each other.
      double baseline = place - area.getMinX() < 18 ? place + 13 : place - 4;
      AffineTransform upright = graphics.getTransform();
      graphics.rotate(-Math.PI / 2, baseline, area.getMinY() + 6);
      caption(caption, baseline, area.getMinY() + 6);
      graphics.setTransform(upright);
    } else {
      graphics.draw(new Line2D.Double(area.getMinX(), place, area.getMaxX(), place));
      caption(caption, area.getMaxX() - 6, place - area.getMinY() < 18 ? place + 13 : place - 4);
    }
  }

  private void caption(String caption, double end, double baseline) {
    if (!caption.isEmpty()) {
      Lettering.write(graphics, caption, end, baseline, Alignment.END);
    }
  }
}

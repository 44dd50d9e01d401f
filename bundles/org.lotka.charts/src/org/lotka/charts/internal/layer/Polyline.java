package org.lotka.charts.internal.layer;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.lotka.api.result.Shape;
import org.lotka.charts.geometry.Projection;

/**
 * The visible outline of a curve. Of the points that follow each other within one thin column only
 * the first, the extremes and the last are kept, which draws the same picture however long the
 * series (Jugel and others 2014, "M4").
 */
final class Polyline {
  private static final double COLUMN = 0.5;
  private static final double MARGIN = 4;

  private final Path2D path = new Path2D.Float();
  private final Rectangle2D window;
  private double length;

  private boolean lifted = true;
  private double penAcross;
  private double penDown;

  private Polyline(Rectangle2D area) {
    window =
        new Rectangle2D.Double(
            area.getX() - MARGIN,
            area.getY() - MARGIN,
            area.getWidth() + 2 * MARGIN,
            area.getHeight() + 2 * MARGIN);
  }

  static Polyline of(Shape.Line line, Projection projection) {
    double[] across = Arrays.stream(line.x()).map(projection::across).toArray();
    double[] down = Arrays.stream(line.y()).map(projection::down).toArray();
    Polyline polyline = new Polyline(projection.area());
    int start = 0;
    for (int end = 0; end <= across.length; end++) {
      if (end == across.length || Double.isNaN(across[end] + down[end])) {
        polyline.addRun(across, down, start, end);
        start = end + 1;
      }
    }
    return polyline;
  }

  Path2D path() {
    return path;
  }

  /** In points. */
  double length() {
    return length;
  }

  /** How many of its pieces pass through a box. */
  int crossings(Rectangle2D box) {
    int crossings = 0;
    double[] from = new double[6];
    double[] to = new double[6];
    for (PathIterator pieces = path.getPathIterator(new AffineTransform());
        !pieces.isDone();
        pieces.next()) {
      if (pieces.currentSegment(to) == PathIterator.SEG_LINETO
          && box.intersectsLine(from[0], from[1], to[0], to[1])) {
        crossings++;
      }
      System.arraycopy(to, 0, from, 0, 2);
    }
    return crossings;
  }

  private void addRun(double[] across, double[] down, int start, int end) {
    if (start == end) {
      return;
    }
    penAcross = across[start];
    penDown = down[start];
    lifted = true;
    if (end - start == 1) {
      // A point with no neighbour would vanish.
      penAcross -= 1.5;
      drawTo(across[start] + 1.5, down[start]);
      return;
    }
    for (int first = start, next; first < end; first = next) {
      int top = first;
      int bottom = first;
      for (next = first; next < end && Math.abs(across[next] - across[first]) < COLUMN; next++) {
        top = down[next] < down[top] ? next : top;
        bottom = down[next] > down[bottom] ? next : bottom;
      }
      for (int kept : new int[] {first, Math.min(top, bottom), Math.max(top, bottom), next - 1}) {
        drawTo(across[kept], down[kept]);
      }
    }
  }

  private void drawTo(double across, double down) {
    double step = Math.abs(across - penAcross) + Math.abs(down - penDown);
    if (step < COLUMN) {
      return;
    }
    if ((window.outcode(penAcross, penDown) & window.outcode(across, down)) != 0) {
      lifted = true;
    } else {
      if (lifted) {
        path.moveTo(penAcross, penDown);
      }
      path.lineTo(across, down);
      lifted = false;
      length += Math.min(step, window.getHeight());
    }
    penAcross = across;
    penDown = down;
  }
}

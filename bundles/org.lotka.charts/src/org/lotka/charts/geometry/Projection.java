package org.lotka.charts.geometry;

import java.awt.geom.Rectangle2D;

/** Where a viewport lies in a drawing, in points from its top left corner. */
public record Projection(Viewport viewport, Rectangle2D area) {
  /** Far outside any drawing, yet well within what renderers can clip. */
  private static final double FARTHEST = 1e6;

  /** NaN if the axis has no place for the value. */
  public double across(double x) {
    return bounded(area.getMinX() + viewport.x().share(x) * area.getWidth());
  }

  /** NaN if the axis has no place for the value. */
  public double down(double y) {
    return bounded(area.getMaxY() - viewport.y().share(y) * area.getHeight());
  }

  /** As {@link #down}, but kept just within reach of the area: where a bar or a band is cut off. */
  public double downToEdge(double y) {
    double place = down(Math.max(viewport.y().low(), Math.min(viewport.y().high(), y)));
    return y < viewport.y().low() ? place + 2 : y > viewport.y().high() ? place - 2 : place;
  }

  public boolean contains(double across, double down) {
    return across >= area.getMinX()
        && across <= area.getMaxX()
        && down >= area.getMinY()
        && down <= area.getMaxY();
  }

  public double shareAcross(double across) {
    return (across - area.getMinX()) / area.getWidth();
  }

  public double shareUp(double down) {
    return (area.getMaxY() - down) / area.getHeight();
  }

  public double x(double across) {
    return viewport.x().valueAt(shareAcross(across));
  }

  public double y(double down) {
    return viewport.y().valueAt(shareUp(down));
  }

  private static double bounded(double place) {
    return Math.max(-FARTHEST, Math.min(FARTHEST, place));
  }
}

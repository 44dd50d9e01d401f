package org.lotka.charts;

import java.awt.image.BufferedImage;
import java.util.Optional;
import org.lotka.api.result.Figure;
import org.lotka.charts.geometry.Projection;

/**
 * A chart in pixels, which knows what lies where.
 *
 * @param image of {@link BufferedImage#TYPE_INT_RGB}
 */
public record Picture(Figure figure, BufferedImage image, Projection projection) {
  /** What lies at a place, in points, if that is inside the frame. */
  public Optional<Reading> read(double across, double down) {
    return projection.contains(across, down)
        ? Optional.of(new Probe(figure, projection, across, down).read())
        : Optional.empty();
  }
}

package org.lotka.charts.internal.layer;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.function.DoubleToIntFunction;
import org.lotka.api.result.Shape;
import org.lotka.charts.geometry.Projection;
import org.lotka.charts.geometry.Viewport;
import org.lotka.charts.internal.output.Medium;
import org.lotka.charts.internal.range.Cells;
import org.lotka.charts.internal.range.ColourScale;
import org.lotka.charts.internal.range.DensityBands;
import org.lotka.charts.internal.style.Palette;

/** Draws a map as one image of the frame's size, so that a finer grid makes no larger file. */
final class MapPainter {
  private static final int MISSING = 0xffffff;

  /** Along a side. No grid is as fine, and the image must fit in the heap. */
  private static final double MOST_PIXELS = 3000;

  private final Graphics2D graphics;
  private final Projection projection;
  private final java.awt.Rectangle frame;
  private final int width;
  private final int height;

  MapPainter(Graphics2D graphics, Projection projection) {
    this.graphics = graphics;
    this.projection = projection;
    frame = projection.area().getBounds();
    double pixelsPerPoint =
        Math.min(
            Medium.of(graphics).pixelsPerPoint(),
            MOST_PIXELS / Math.max(frame.width, frame.height));
    width = Math.max(1, (int) Math.round(frame.width * pixelsPerPoint));
    height = Math.max(1, (int) Math.round(frame.height * pixelsPerPoint));
  }

  /** The colours along a row of the grid. Rows and columns have fractions between its nodes. */
  private interface Colouring {
    DoubleToIntFunction ofRow(double row);
  }

  void surface(Shape.Surface surface, ColourScale colours) {
    double[][] shares = new double[surface.z().length][];
    Arrays.setAll(shares, i -> Arrays.stream(surface.z()[i]).map(colours::share).toArray());
    Cells columns = new Cells(surface.x(), projection.viewport().x().logarithmic());
    Cells rows = new Cells(surface.y(), projection.viewport().y().logarithmic());
    boolean smooth = columns.isFine() && rows.isFine();
    paint(
        columns,
        rows,
        row -> {
          double[] nearest = nodesOf(shares, (int) (row + 0.5));
          double[] level = smooth ? along(shares, row) : nearest;
          return column -> {
            double share = smooth ? between(level, column) : Double.NaN;
            if (Double.isNaN(share)) {
              share = nearest[(int) (column + 0.5)];
            }
            return Double.isNaN(share) ? MISSING : colours.ramp().rgb(share);
          };
        });
  }

  /** A density as a few pale bands, for curves to be drawn over. */
  void bands(Shape.Surface density) {
    double[] levels = DensityBands.levels(density);
    Cells columns = new Cells(density.x(), projection.viewport().x().logarithmic());
    Cells rows = new Cells(density.y(), projection.viewport().y().logarithmic());
    if (density.x().length > 1 && density.y().length > 1) {
      paint(
          columns,
          rows,
          row -> {
            double[] level = along(density.z(), row);
            return column -> band(levels, between(level, column));
          });
    }
  }

  private static int band(double[] levels, double density) {
    for (int i = 0; i < levels.length; i++) {
      if (density >= levels[i]) {
        return Palette.densityBand(i);
      }
    }
    return MISSING;
  }

  void regions(Shape.Regions regions) {
    int count = regions.names().size();
    paint(
        new Cells(regions.x(), projection.viewport().x().logarithmic()),
        new Cells(regions.y(), projection.viewport().y().logarithmic()),
        row ->
            column -> {
              int index = regions.index()[(int) (column + 0.5)][(int) (row + 0.5)];
              return index >= 0 && index < count ? Palette.region(index, count) : MISSING;
            });
  }

  private static double[] nodesOf(double[][] values, int row) {
    double[] nodes = new double[values.length];
    Arrays.setAll(nodes, column -> values[column][row]);
    return nodes;
  }

  /** Bilinear interpolation is done first for each column, and then for each pixel. */
  private static double[] along(double[][] values, double row) {
    double[] level = new double[values.length];
    Arrays.setAll(level, column -> between(values[column], row));
    return level;
  }

  private static double between(double[] values, double place) {
    int i = Math.min((int) place, values.length - 2);
    return values[i] + (place - i) * (values[i + 1] - values[i]);
  }

  private void paint(Cells columns, Cells rows, Colouring colouring) {
    Viewport viewport = projection.viewport();
    double[] columnAt = new double[width];
    Arrays.setAll(columnAt, x -> columns.indexOf(viewport.x().valueAt((x + 0.5) / width)));
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    for (int y = 0; y < height; y++) {
      double row = rows.indexOf(viewport.y().valueAt(1 - (y + 0.5) / height));
      DoubleToIntFunction colours = Double.isNaN(row) ? column -> MISSING : colouring.ofRow(row);
      paintRow(pixels, y * width, columnAt, colours);
    }
    graphics.drawImage(image, frame.x, frame.y, frame.width, frame.height, null);
  }

  private static void paintRow(
      int[] pixels, int start, double[] columnAt, DoubleToIntFunction colours) {
    for (int x = 0; x < columnAt.length; x++) {
      pixels[start + x] = Double.isNaN(columnAt[x]) ? MISSING : colours.applyAsInt(columnAt[x]);
    }
  }
}

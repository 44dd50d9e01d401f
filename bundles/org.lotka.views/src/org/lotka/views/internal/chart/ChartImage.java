package org.lotka.views.internal.chart;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.lotka.charts.Chart;
import org.lotka.charts.Picture;

/** A chart drawn for one size of canvas, with as many pixels as the screen has. */
final class ChartImage implements ImageDataProvider {
  /** Blue, green, red and a spare byte: the screen's own order, so SWT need not convert. */
  private static final PaletteData BGRX = new PaletteData(0xff00, 0xff0000, 0xff000000);

  private final Chart chart;
  private final Point size;
  private final Map<Integer, Picture> byZoom = new HashMap<>();
  private final Image image;

  ChartImage(Display display, Chart chart, Point size) {
    this.chart = chart;
    this.size = size;
    image = new Image(display, this);
  }

  @Override
  public ImageData getImageData(int zoom) {
    BufferedImage drawn = at(zoom).image();
    int[] pixels = ((DataBufferInt) drawn.getRaster().getDataBuffer()).getData();
    ByteBuffer bytes = ByteBuffer.allocate(4 * pixels.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(pixels);
    return new ImageData(drawn.getWidth(), drawn.getHeight(), 32, BGRX, 4, bytes.array());
  }

  Image image() {
    return image;
  }

  /** Places in a picture are in points, so one of any zoom will do. */
  Picture picture() {
    return at(byZoom.keySet().stream().findAny().orElse(100));
  }

  boolean shows(Chart wanted, Point wantedSize) {
    return chart == wanted && size.equals(wantedSize);
  }

  void dispose() {
    image.dispose();
  }

  private Picture at(int zoom) {
    return byZoom.computeIfAbsent(zoom, percent -> chart.draw(size.x, size.y, percent / 100.0));
  }
}

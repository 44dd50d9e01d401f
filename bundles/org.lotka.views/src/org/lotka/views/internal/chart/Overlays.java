package org.lotka.views.internal.chart;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.lotka.charts.Reading;

/** What is drawn over a chart, and changes without the chart being drawn again. */
final class Overlays {
  private static final Color PAPER = new Color(255, 255, 255);
  private static final Color INK = new Color(31, 35, 40);
  private static final Color ACCENT = new Color(0, 114, 178);
  private static final int PADDING = 6;
  private static final int CLEARANCE = 14;
  private static final int OPAQUE = 255;

  private final GC graphics;
  private final Point size;

  Overlays(GC graphics, Point size) {
    this.graphics = graphics;
    this.size = size;
    graphics.setAntialias(SWT.ON);
    graphics.setForeground(INK);
  }

  void message(String words) {
    fill(new Rectangle(0, 0, size.x, size.y), PAPER, OPAQUE);
    TextLayout layout = new TextLayout(graphics.getDevice());
    layout.setText(words);
    layout.setWidth(Math.max(1, size.x - 2 * CLEARANCE));
    layout.draw(graphics, CLEARANCE, CLEARANCE);
    layout.dispose();
  }

  void veil() {
    String words = "Out of date";
    fill(new Rectangle(0, 0, size.x, size.y), PAPER, 170);
    Point extent = extent(words);
    label(words, (size.x - extent.x) / 2, (size.y - extent.y) / 2);
  }

  void box(Rectangle box) {
    fill(box, ACCENT, 40);
    graphics.drawRectangle(box);
  }

  /** Beside the pointer, on whichever side has room. */
  void reading(Reading reading, Point pointer) {
    reading
        .point()
        .ifPresent(at -> graphics.drawOval((int) at.getX() - 5, (int) at.getY() - 5, 10, 10));
    Point extent = extent(reading.words());
    label(
        reading.words(), beside(pointer.x, extent.x, size.x), beside(pointer.y, extent.y, size.y));
  }

  private static int beside(int pointer, int length, int room) {
    boolean fitsAfter = pointer + CLEARANCE + length < room;
    return fitsAfter ? pointer + CLEARANCE : Math.max(0, pointer - CLEARANCE - length);
  }

  private Point extent(String words) {
    Point text = graphics.textExtent(words);
    return new Point(text.x + 2 * PADDING, text.y + PADDING);
  }

  private void label(String words, int left, int top) {
    Point extent = extent(words);
    Rectangle card = new Rectangle(left, top, extent.x, extent.y);
    fill(card, PAPER, 235);
    graphics.setAlpha(90);
    graphics.drawRectangle(card);
    graphics.setAlpha(OPAQUE);
    graphics.drawText(words, left + PADDING, top + PADDING / 2, true);
  }

  private void fill(Rectangle area, Color colour, int alpha) {
    graphics.setBackground(colour);
    graphics.setAlpha(alpha);
    graphics.fillRectangle(area);
    graphics.setAlpha(OPAQUE);
  }
}

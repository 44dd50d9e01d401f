package org.lotka.charts.internal.output;

import java.awt.Font;
import java.awt.Graphics2D;

/** Writes aligned text. An SVG keeps the alignment, so it holds in whatever font a viewer has. */
public final class Lettering {
  private static final float SMALLEST = 9;

  private Lettering() {}

  public static double width(Graphics2D graphics, Font font, String text) {
    return text.isEmpty() ? 0 : graphics.getFontMetrics(font).stringWidth(text);
  }

  public static void write(
      Graphics2D graphics, String text, double across, double baseline, Alignment alignment) {
    if (graphics instanceof SvgGraphics svg) {
      svg.write(text, across, baseline, alignment);
    } else {
      double start = across - alignment.share() * width(graphics, graphics.getFont(), text);
      graphics.drawString(text, (float) start, (float) baseline);
    }
  }

  /** Writes about a middle, in smaller type if the room demands it, and at worst cut short. */
  public static void writeWithin(
      Graphics2D graphics, String text, double middle, double baseline, double room) {
    Font font = graphics.getFont();
    while (width(graphics, font, text) > room && font.getSize2D() > SMALLEST) {
      font = font.deriveFont(font.getSize2D() - 1);
    }
    double fits = room / width(graphics, font, text);
    int kept = (int) Math.max(0, fits * text.codePointCount(0, text.length()) - 2);
    String shown = fits < 1 ? text.substring(0, text.offsetByCodePoints(0, kept)) + "…" : text;
    graphics.setFont(font);
    write(graphics, shown, middle, baseline, Alignment.MIDDLE);
  }
}

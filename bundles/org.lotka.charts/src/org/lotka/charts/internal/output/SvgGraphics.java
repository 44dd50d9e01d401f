package org.lotka.charts.internal.output;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/**
 * Draws what charts need straight into SVG text: plain colours, rectangular clips, and transforms
 * that only move and turn. Batik's own generator builds a DOM, and takes longer to load than a
 * study by theory takes to run.
 */
public final class SvgGraphics extends AbstractGraphics2D {
  private static final double CSS_DOTS_PER_INCH = 96;

  private final SvgDocument document;

  /** Measures text as the PNG's does, so that both have one layout. */
  private final Graphics2D ruler;

  public SvgGraphics(SvgDocument document, Graphics2D ruler) {
    super(false);
    this.document = document;
    this.ruler = ruler;
    gc = new GraphicContext();
  }

  private SvgGraphics(SvgGraphics original) {
    super(original);
    document = original.document;
    ruler = original.ruler;
  }

  @Override
  public void draw(Shape shape) {
    BasicStroke stroke = (BasicStroke) getStroke();
    StringBuilder style = new StringBuilder(" fill=\"none\"").append(paint("stroke"));
    style.append(" stroke-width=\"").append(SvgDocument.number(stroke.getLineWidth())).append('"');
    float[] dashes = stroke.getDashArray();
    if (dashes != null) {
      style.append(" stroke-dasharray=\"");
      for (int i = 0; i < dashes.length; i++) {
        style.append(i == 0 ? "" : " ").append(SvgDocument.number(dashes[i]));
      }
      style.append('"');
    }
    add(shape, style.toString());
  }

  @Override
  public void fill(Shape shape) {
    add(shape, paint("fill"));
  }

  private void add(Shape shape, String style) {
    if (shape instanceof Ellipse2D oval && oval.getWidth() == oval.getHeight()) {
      Point2D centre = placed(oval.getCenterX(), oval.getCenterY());
      open("circle", style).attribute("cx", centre.getX()).attribute("cy", centre.getY());
      document.attribute("r", oval.getWidth() / 2).close();
    } else if (!shape.getPathIterator(getTransform()).isDone()) {
      open("path", style).outline(shape.getPathIterator(getTransform())).close();
    }
  }

  @Override
  public void drawString(String text, float across, float baseline) {
    write(text, across, baseline, Alignment.START);
  }

  void write(String text, double across, double baseline, Alignment alignment) {
    Point2D place = placed(across, baseline);
    double turn =
        Math.toDegrees(Math.atan2(getTransform().getShearY(), getTransform().getScaleX()));
    open("text", paint("fill")).attribute("font-size", getFont().getSize2D());
    document.attribute("x", place.getX()).attribute("y", place.getY());
    if (alignment != Alignment.START) {
      document.attribute("text-anchor", alignment.name().toLowerCase(Locale.ROOT));
    }
    if (turn != 0) {
      document.attribute(
          "transform",
          DoubleStream.of(turn, place.getX(), place.getY())
              .mapToObj(SvgDocument::number)
              .collect(Collectors.joining(" ", "rotate(", ")")));
    }
    document.closeText(text);
  }

  @Override
  public boolean drawImage(
      Image image, int x, int y, int width, int height, ImageObserver observer) {
    Rectangle2D box = new Rectangle2D.Double(x, y, width, height);
    byte[] png = Png.encode((BufferedImage) image, CSS_DOTS_PER_INCH);
    open("image", "")
        .bounds(getTransform().createTransformedShape(box).getBounds2D())
        .attribute("preserveAspectRatio", "none")
        .attribute("xlink:href", "data:image/png;base64," + Base64.getEncoder().encodeToString(png))
        .close();
    return true;
  }

  @Override
  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    return drawImage(image, x, y, image.getWidth(observer), image.getHeight(observer), observer);
  }

  private SvgDocument open(String element, String style) {
    return document.open(
        element, style, getTransform().createTransformedShape(getClip()).getBounds());
  }

  private Point2D placed(double across, double down) {
    return getTransform().transform(new Point2D.Double(across, down), new Point2D.Double());
  }

  private String paint(String property) {
    Color colour = (Color) getPaint();
    String rgb = Integer.toHexString(colour.getRGB() | 0xff000000).substring(2);
    String paint = " " + property + "=\"#" + rgb + '"';
    return colour.getAlpha() == 255
        ? paint
        : paint
            + " "
            + property
            + "-opacity=\""
            + SvgDocument.number(colour.getAlpha() / 255.0)
            + '"';
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return ruler.getFontMetrics(font);
  }

  @Override
  public java.awt.font.FontRenderContext getFontRenderContext() {
    return ruler.getFontRenderContext();
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    return ruler.getDeviceConfiguration();
  }

  @Override
  public Graphics create() {
    return new SvgGraphics(this);
  }

  @Override
  public void dispose() {
    // It holds nothing but text.
  }

  @Override
  public void drawString(AttributedCharacterIterator text, float across, float baseline) {
    throw new UnsupportedOperationException("charts have no styled text");
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
    throw new UnsupportedOperationException("charts have only buffered images");
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
    throw new UnsupportedOperationException("charts have only buffered images");
  }

  @Override
  public void setXORMode(Color colour) {
    throw new UnsupportedOperationException("SVG cannot read what is under a shape");
  }

  @Override
  public void copyArea(int x, int y, int width, int height, int right, int down) {
    throw new UnsupportedOperationException("SVG cannot read what is under a shape");
  }
}

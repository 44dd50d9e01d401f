package org.lotka.cli.internal.pipe;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.lotka.api.result.Figure;
import org.lotka.api.result.FigureSettings;
import org.lotka.batch.PackedFigure;
import org.lotka.charts.Chart;
import org.lotka.charts.Fonts;
import org.lotka.study.text.Spelling;

/** Draws a figure of an earlier reply. Drawing costs more than theory does, so no run does it. */
public final class FigureReply {
  private static final String PIXELS = "rgba";

  private FigureReply() {}

  public static Map<String, Object> to(Request request) throws IOException {
    request.allowOnly(List.of("figure", "format"));
    String format = request.requiredText("format");
    Figure figure =
        PackedFigure.read(request.requiredText("figure"))
            .orElseThrow(
                () ->
                    new RequestException(
                        "the figure is damaged or from another release; run its study again"));
    if (Fonts.trouble().isPresent()) {
      throw new IOException("no figure can be drawn, as " + Fonts.trouble().get());
    }
    Chart chart = Chart.of(figure);
    Map<String, Object> reply = drawn(chart, format);
    Optional<String> boxes = figure.settings().size().flatMap(any -> chart.missingLetters());
    reply.put("notes", RunReply.warnings(boxes.stream().toList()));
    return reply;
  }

  private static Map<String, Object> drawn(Chart chart, String format) throws IOException {
    if (format.equals(PIXELS)) {
      return pixels(chart.image());
    }
    for (FigureSettings.Format known : FigureSettings.Format.values()) {
      if (known.word().equals(format)) {
        return holding(chart.file(known));
      }
    }
    List<String> words =
        Stream.of(FigureSettings.Format.values()).map(FigureSettings.Format::word).toList();
    throw new RequestException(
        "there is no format " + Spelling.quoted(format) + Spelling.advice(format, words));
  }

  /** For R, which cannot read a PNG without another package. */
  private static Map<String, Object> pixels(BufferedImage image) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    ByteBuffer row = ByteBuffer.allocate(Integer.BYTES * image.getWidth());
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      for (int y = 0; y < image.getHeight(); y++) {
        for (int x = 0; x < image.getWidth(); x++) {
          row.putInt(Integer.BYTES * x, Integer.rotateLeft(image.getRGB(x, y), Byte.SIZE));
        }
        out.write(row.array());
      }
    }
    Map<String, Object> reply = Json.object("width", image.getWidth(), "height", image.getHeight());
    reply.putAll(holding(packed.toByteArray()));
    return reply;
  }

  private static Map<String, Object> holding(byte[] content) {
    return Json.object("content", Base64.getEncoder().encodeToString(content));
  }
}

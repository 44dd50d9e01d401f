package org.lotka.charts.internal.output;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes an opaque image as PNG (ISO 15948). ImageIO tries five filters on every row, which takes
 * longer than drawing the chart, and gains nothing on flat colours.
 */
public final class Png {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final byte[] EIGHT_BIT_RGB = {8, 2, 0, 0, 0};
  private static final double INCHES_PER_METRE = 39.3701;
  private static final int QUICK_COMPRESSION = 2;

  private Png() {}

  /** The image must be of {@link BufferedImage#TYPE_INT_RGB}. */
  public static byte[] encode(BufferedImage image, double dotsPerInch) {
    int dotsPerMetre = (int) Math.round(dotsPerInch * INCHES_PER_METRE);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(SIGNATURE);
    chunk(file, "IHDR", pair(image.getWidth(), image.getHeight(), EIGHT_BIT_RGB));
    chunk(file, "pHYs", pair(dotsPerMetre, dotsPerMetre, (byte) 1));
    chunk(file, "IDAT", compressedRows(image));
    chunk(file, "IEND", new byte[0]);
    return file.toByteArray();
  }

  private static byte[] compressedRows(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(QUICK_COMPRESSION);
    try (DeflaterOutputStream rows = new DeflaterOutputStream(compressed, deflater, 1 << 14)) {
      byte[] row = new byte[1 + 3 * image.getWidth()];
      for (int start = 0; start < pixels.length; start += image.getWidth()) {
        unpack(pixels, start, row);
        rows.write(row);
      }
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    } finally {
      deflater.end();
    }
    return compressed.toByteArray();
  }

  /** The row's first byte stays 0, which names no filter. */
  private static void unpack(int[] pixels, int start, byte[] row) {
    for (int pixel = start, at = 1; at < row.length; pixel++, at += 3) {
      int rgb = pixels[pixel];
      row[at] = (byte) (rgb >> 16);
      row[at + 1] = (byte) (rgb >> 8);
      row[at + 2] = (byte) rgb;
    }
  }

  private static byte[] pair(int first, int second, byte... rest) {
    return ByteBuffer.allocate(8 + rest.length).putInt(first).putInt(second).put(rest).array();
  }

  private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 check = new CRC32();
    check.update(chunk.array(), 4, 4 + data.length);
    file.writeBytes(chunk.putInt((int) check.getValue()).array());
  }
}

package org.lotka.tables.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * A file's text, without its byte-order mark.
 *
 * @param isGuess whether the bytes were no form of Unicode, so that accented letters may be wrong
 */
public record DecodedText(String text, boolean isGuess) {
  /** The code page that is taken for bytes that are not Unicode. */
  public static final Charset WESTERN = Charset.forName("windows-1252");

  /** Decodes UTF-8, UTF-16 or UTF-32, with or without a mark, and else Windows' western page. */
  public static DecodedText of(byte[] bytes) {
    try {
      String text = unicodeFormOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return new DecodedText(unmarked(text), false);
    } catch (CharacterCodingException notUnicode) {
      return new DecodedText(unmarked(guessed(bytes)), true);
    }
  }

  private static String unmarked(String text) {
    return text.replaceFirst("^(?:\uFEFF|ï»¿)++", "");
  }

  /** UTF-8 with a stray byte or two still has more good letters than bad. */
  private static String guessed(byte[] bytes) {
    String lenient = new String(bytes, StandardCharsets.UTF_8);
    long bad = lenient.chars().filter(letter -> letter == '\uFFFD').count();
    long good = lenient.chars().filter(letter -> letter > Byte.MAX_VALUE).count() - bad;
    return good > bad ? lenient : new String(bytes, WESTERN);
  }

  /** A file starts with a mark or an ASCII character, whose zero bytes show the form. */
  private static Charset unicodeFormOf(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.startsWith("0000")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("(fffe|..00).*")) {
      return StandardCharsets.UTF_16LE;
    }
    return start.matches("(feff|00).*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }
}

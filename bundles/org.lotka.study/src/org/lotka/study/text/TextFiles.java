package org.lotka.study.text;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Random;

/** Reads studies however they were saved, and writes files so that a crash leaves them whole. */
public final class TextFiles {
  /** In characters. The parser needs several hundred bytes of heap for each. */
  static final int LARGEST_STUDY = 200_000;

  static final String TOO_LARGE =
      "the study is too large: the limit is " + LARGEST_STUDY + " characters";
  private static final int MOST_BYTES = 4 * (LARGEST_STUDY + 1);

  private TextFiles() {}

  /** The text of a study's file, which is refused unread if it is far too large. */
  public static String read(Path file) throws IOException {
    return read(file, () -> {});
  }

  /** The same, with word of it if a code page had to be guessed. */
  public static String read(Path file, Runnable onGuess) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new FileSystemException(file.toString(), "", TOO_LARGE);
      }
      String text = decode(bytes);
      if (text.indexOf('\0') >= 0) {
        throw new FileSystemException(file.toString(), "", "it is not plain text, as a study is");
      }
      if (unicode(bytes).isEmpty()) {
        onGuess.run();
      }
      return text;
    }
  }

  /** Decodes UTF-8, UTF-16 or UTF-32, with or without a mark, and else Windows' western page. */
  public static String decode(byte[] bytes) {
    return unicode(bytes).orElseGet(() -> guessed(bytes)).replaceFirst("^(\uFEFF|ï»¿)+", "");
  }

  private static Optional<String> unicode(byte[] bytes) {
    try {
      return Optional.of(
          unicodeFormOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException notUnicode) {
      return Optional.empty();
    }
  }

  /** UTF-8 with a stray byte or two still has more good letters than bad. */
  private static String guessed(byte[] bytes) {
    String lenient = new String(bytes, StandardCharsets.UTF_8);
    long bad = lenient.chars().filter(letter -> letter == '\uFFFD').count();
    long good = lenient.chars().filter(letter -> letter > Byte.MAX_VALUE).count() - bad;
    return good > bad ? lenient : new String(bytes, Charset.forName("windows-1252"));
  }

  /** Replaces a file in one step, keeping its permissions and any link that leads to it. */
  public static void save(Path file, String text) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft = target.resolveSibling(".draft-" + Long.toHexString(new Random().nextLong()));
    try {
      if (Files.exists(target)) {
        Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
      } else {
        Files.createFile(draft);
      }
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        out.getFD().sync();
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Why a file could not be read or written, as a clause. Java often gives only its name. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof FileAlreadyExistsException taken) {
      return "the file " + taken.getFile() + " is in the way";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null || reason.isEmpty()
        ? failure.toString()
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }

  /** A study starts with a mark or an ASCII character, whose zero bytes show the form. */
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

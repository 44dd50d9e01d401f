package org.lotka.study.text;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Random;
import org.lotka.tables.text.DecodedText;

/** Reads studies however they were saved, and writes files so that a crash leaves them whole. */
public final class TextFiles {
  private static final int MOST_BYTES = 4 * (TextLimits.CHARACTERS + 1);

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
        throw new FileSystemException(file.toString(), "", TextLimits.TOO_LARGE);
      }
      DecodedText decoded = DecodedText.of(bytes);
      String text = decoded.text();
      if (text.indexOf('\0') >= 0) {
        throw new FileSystemException(file.toString(), "", "it is not plain text, as a study is");
      }
      if (decoded.isGuess()) {
        onGuess.run();
      }
      return text;
    }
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
}

package org.lotka.study.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT = "title = \"Lièvre – lynx\"\r\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsReadWithOrWithoutItsMark(String form) throws IOException {
    assertThat(read(TEXT.getBytes(Charset.forName(form)))).isEqualTo(TEXT);
    assertThat(read(("\uFEFF" + TEXT).getBytes(Charset.forName(form)))).isEqualTo(TEXT);
  }

  @Test
  void whatIsNotUnicodeIsWindowsWestern() throws IOException {
    assertThat(read(TEXT.getBytes(Charset.forName("windows-1252")))).isEqualTo(TEXT);
  }

  @Test
  void aStrayByteSpoilsOnlyItselfAndIsMentioned() throws IOException {
    Path file = Files.writeString(folder.resolve("study.toml"), TEXT + "# ");
    Files.write(file, new byte[] {(byte) 0xe9}, StandardOpenOption.APPEND);
    AtomicBoolean guessed = new AtomicBoolean();
    assertThat(TextFiles.read(file, () -> guessed.set(true))).startsWith(TEXT);
    assertThat(guessed).isTrue();
  }

  @Test
  void savingFollowsALinkAndLeavesNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("study.toml"), "a much longer old text");
    Path link = Files.createSymbolicLink(folder.resolve("link.toml"), file);
    TextFiles.save(link, "new");
    assertThat(file).hasContent("new");
    assertThat(link).isSymbolicLink();
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void aHugeFileIsRefused() throws IOException {
    Path file = Files.write(folder.resolve("huge.toml"), new byte[2_000_000]);
    assertThatThrownBy(() -> TextFiles.read(file)).hasMessageContaining("too large");
  }

  private String read(byte[] bytes) throws IOException {
    return TextFiles.read(Files.write(folder.resolve("typed.toml"), bytes));
  }
}

package org.lotka.plugins.cli.internal.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotka.plugins.PluginException;

class ScaffoldTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "Upper", "two words", "../up", "3-level", "a--b", "quote\""})
  void aNameThatNoStudyOrClassCouldHaveIsRefused(String name) {
    assertThatThrownBy(() -> Scaffold.of(Scaffold.Kind.MODEL, name))
        .hasMessageContaining("hyphens");
  }

  @Test
  void aKeywordMakesASoundPackage() throws PluginException {
    assertThat(Scaffold.of(Scaffold.Kind.MODEL, "switch").writeTo(folder))
        .content()
        .contains("package local.switchmodel;", "class SwitchModel", "\"switch\"")
        .doesNotContain("${");
  }

  @Test
  void nothingIsOverwritten() throws IOException, PluginException {
    Path own = Files.writeString(folder.resolve("README.md"), "mine");
    Scaffold scaffold = Scaffold.of(Scaffold.Kind.NOISE, "storms");

    assertThatThrownBy(() -> scaffold.writeTo(folder)).hasMessageContaining("exists already");
    assertThat(own).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({
    "MODEL, my-model, my_model/MyModel",
    "MODEL, model, model/MyModel",
    "MODEL, remodel, remodelmodel/RemodelModel",
    "NOISE, my-noise, my_noise/MyNoiseType",
    "NOISE, red-noise-type, red_noise_type/RedNoiseType",
    "NOISE, noise-type, noise_type/MyNoiseType"
  })
  void aClassNamesItsKindOnce(Scaffold.Kind kind, String name, String path) throws PluginException {
    assertThat(Scaffold.of(kind, name).writeTo(folder))
        .isEqualTo(folder.resolve("src/local/" + path + ".java"));
  }
}

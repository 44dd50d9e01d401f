package org.lotka.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each archive holds what its CycloneDX list says, and the licence of every jar in it. */
class ContentsTest {
  private static final Pattern BUNDLES = Pattern.compile("`([\\w.*-]+)`");
  private static final Pattern LINK = Pattern.compile("\\[[\\w.-]+]\\((licences/[^)]+)\\)");

  /** Fewer than the shortest licence, 0BSD, has. */
  private static final int FEWEST_BYTES = 500;

  private record Bom(List<Component> components) {}

  private record Component(String purl, List<Hash> hashes, List<Property> properties) {
    String file() {
      return properties.get(0).value();
    }
  }

  private record Hash(String alg, String content) {}

  private record Property(String value) {}

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "linux-x86_64.tar.gz, lotka, gtk.linux.x86_64",
    "linux-aarch64.tar.gz, lotka, gtk.linux.aarch64",
    "macos-aarch64.tar.gz, lotka, cocoa.macosx.aarch64",
    "macos-x86_64.tar.gz, lotka, cocoa.macosx.x86_64",
    "windows-x86_64.zip, lotka.cmd, win32.win32.x86_64"
  })
  void eachSystemsArchive(String ending, String script, String toolkit) throws Exception {
    Path top = Archives.unpack(ending, folder);

    assertThat(top.resolve(script))
        .matches(script.equals("lotka") ? Files::isExecutable : Files::exists);
    assertThat(
            List.of(
                "examples/habitat.toml",
                "docs/api/index.html",
                "configuration/java.options",
                "configuration/compiler.json"))
        .allSatisfy(file -> assertThat(top.resolve(file)).isNotEmptyFile());
    assertThat(top.resolve("plugins").toFile().list())
        .filteredOn(jar -> jar.matches("org\\.eclipse\\.swt\\.(gtk|cocoa|win32)\\..*"))
        .singleElement()
        .asString()
        .contains(toolkit);
    assertListedAndLicensed(top, ending);
    assertThat(listIn(top)).map(Component::file).contains("bindings/r", "bindings/python");
    assertThat(top.resolve("bindings/r/DESCRIPTION")).isNotEmptyFile();
    assertThat(top.resolve("bindings/python/pyproject.toml")).isNotEmptyFile();
  }

  @Test
  void theSite() throws Exception {
    assertListedAndLicensed(Archives.unpack("site.zip", folder), "site.zip");
  }

  @Test
  void theLibraryKeepsTheNoticesOfTheJarsThatItMerges() throws IOException {
    Path top = Archives.unpack("library.jar", folder).resolve("META-INF");

    assertThat(Files.readString(top.resolve("NOTICE")))
        .contains("Apache Commons Math", "Apache Commons CSV", "Apache Commons IO");
    assertThat(listIn(top)).anyMatch(jar -> jar.file().contains("tomlj"));
    assertThat(listIn(top)).noneMatch(jar -> jar.file().contains("jfreechart"));
    assertLicensed(top, listIn(top).stream().map(Component::file).toList());
  }

  private static void assertListedAndLicensed(Path top, String ending) throws Exception {
    assertThat(top.resolve("bom.cdx.json"))
        .hasSameBinaryContentAs(Archives.named(ending.replaceFirst("\\..*", ".cdx.json")));
    List<String> jars = List.of(top.resolve("plugins").toFile().list());
    List<Component> listed =
        listIn(top).stream().filter(part -> part.file().endsWith(".jar")).toList();
    assertThat(listed).map(Component::file).containsExactlyInAnyOrderElementsOf(jars);
    String target = Files.readString(Product.ROOT.resolve("target-platform/lotka.target"));
    for (Component jar : listed) {
      byte[] bytes = Files.readAllBytes(top.resolve("plugins").resolve(jar.file()));
      String sum = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
      assertThat(jar.hashes()).contains(new Hash("SHA-256", sum));
      if (isThirdParty(jar.file())) {
        assertThat(target)
            .contains(
                jar.purl()
                    .replaceFirst(
                        "pkg:maven/(.+)/(.+)@(.+)",
                        "<groupId>$1</groupId><artifactId>$2</artifactId><version>$3</version>"));
      }
    }
    assertLicensed(top, jars);
  }

  /** A row of the notices names each jar, and every licence in that row links to its text. */
  private static void assertLicensed(Path top, List<String> jars) throws IOException {
    List<String> lines = Files.readAllLines(top.resolve("THIRD-PARTY-NOTICES.md"));
    for (String jar : jars.stream().filter(ContentsTest::isThirdParty).toList()) {
      Optional<String> row = lines.stream().filter(line -> names(line, jar)).findFirst();
      assertThat(row).as("the row of " + jar).isPresent();
      String licences = row.get().split("\\|")[3].strip();
      for (String licence : licences.split(" (and|or) ")) {
        assertThat(licence).as("a licence of " + jar).matches(LINK);
        assertThat(top.resolve(LINK.matcher(licence).replaceFirst("$1")))
            .binaryContent()
            .hasSizeGreaterThan(FEWEST_BYTES);
      }
    }
  }

  private static boolean names(String line, String jar) {
    return line.startsWith("|")
        && BUNDLES
            .matcher(line)
            .results()
            .map(found -> found.group(1).replace(".", "\\.").replace("*", ".*") + "_\\d.*")
            .anyMatch(jar::matches);
  }

  private static boolean isThirdParty(String jar) {
    return !jar.matches("org\\.lotka\\.(?!wrapped\\.).*");
  }

  private static List<Component> listIn(Path top) throws IOException {
    return new Gson()
        .fromJson(Files.readString(top.resolve("bom.cdx.json")), Bom.class)
        .components();
  }
}

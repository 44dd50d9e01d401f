package org.lotka.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A plug-in with one model, which a test may spoil in one way or another.
 *
 * @param members more Java for the model's class
 * @param headers more lines for the manifest
 */
record TinyBundle(String id, String model, String members, String headers) {
  private static final String SOURCE =
      """
      package tiny;
      import java.util.List;
      import org.lotka.api.model.*;
      public class Tiny implements Model {
        public String name() { return "%s"; }
        public String summary() { return "A model."; }
        public List<Equation> equations() { return List.of(Equation.of("x", "x*(1 - x)")); }
        public List<Parameter> parameters() { return List.of(); }
        %s
      }
      """;
  private static final String COMPONENT =
      """
      <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="%s">
        <implementation class="tiny.Tiny"/>
        <service><provide interface="org.lotka.api.model.Model"/></service>
      </scr:component>
      """;
  private static final String MANIFEST =
      """
      Bundle-ManifestVersion: 2
      Bundle-SymbolicName: %s
      Service-Component: component.xml
      Import-Package: org.lotka.api,org.lotka.api.model%s
      """;

  static TinyBundle named(String id) {
    return new TinyBundle(id, id, "", "");
  }

  Path writeTo(Path folder, Path scratch) throws IOException {
    Path work = Files.createTempDirectory(scratch, id);
    Path source = Files.writeString(work.resolve("Tiny.java"), SOURCE.formatted(model, members));
    Files.writeString(work.resolve("component.xml"), COMPONENT.formatted(id));
    Path manifest = Files.writeString(work.resolve("manifest"), MANIFEST.formatted(id, headers));
    Path jar = Files.createDirectories(folder).resolve(id + ".jar");
    run("javac", "-proc:none", "-cp", api(), source, "-d", work);
    run("jar", "--create", "--file", jar, "--manifest", manifest, "-C", work, ".");
    return jar;
  }

  private static String api() throws IOException {
    List<String> needed = List.of("org.lotka.api", "org.lotka.algebra", "org.eclipse.osgi");
    return InstalledBundle.all().stream()
        .filter(bundle -> needed.contains(bundle.id()))
        .map(bundle -> bundle.jar().toString())
        .collect(Collectors.joining(":"));
  }

  private static void run(String tool, Object... arguments) {
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }
}

package org.lotka.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A jar in the product's plugins folder. */
record InstalledBundle(Path jar, Attributes manifest) {
  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++");

  static List<InstalledBundle> all() throws IOException {
    List<InstalledBundle> bundles = new ArrayList<>();
    try (Stream<Path> jars = Files.list(Product.INSTALLATION.resolve("plugins"))) {
      for (Path jar : jars.sorted().toList()) {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
          bundles.add(new InstalledBundle(jar, file.getManifest().getMainAttributes()));
        }
      }
    }
    return bundles;
  }

  String id() {
    return clauses("Bundle-SymbolicName").keySet().iterator().next();
  }

  boolean isOurs() {
    return id().startsWith("org.lotka.") && !id().startsWith("org.lotka.wrapped.");
  }

  /** Whether it is one of ours, by what follows "org.lotka." in its id. */
  boolean isAnyOf(String... names) {
    return Stream.of(names).anyMatch(name -> id().equals("org.lotka." + name));
  }

  /** The clauses of a header, by the name with which each starts. */
  Map<String, String> clauses(String header) {
    Map<String, String> clauses = new LinkedHashMap<>();
    CLAUSE
        .matcher(Optional.ofNullable(manifest.getValue(header)).orElse(""))
        .results()
        .forEach(clause -> clauses.put(clause.group().split(";")[0].strip(), clause.group()));
    return clauses;
  }

  @Override
  public String toString() {
    return id();
  }
}

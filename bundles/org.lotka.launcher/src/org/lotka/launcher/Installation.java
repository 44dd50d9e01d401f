package org.lotka.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** The unpacked product. Nothing is ever written into it. */
record Installation(Path home) {
  /** Refuses what p2 makes of the features alone: only the product says which bundles start. */
  void checkConfigured() throws IOException, LaunchException {
    if (!Files.exists(configuration())
        || !configured().getProperty("osgi.bundles", "").contains("org.lotka.headless_")) {
      throw new LaunchException(
          Launcher.MISUSE,
          configuration()
              + " is missing or not Lotka's; unpack an archive, or have p2 install"
              + " org.lotka.product, not its features, into a new folder");
    }
  }

  boolean hasBundle(String id) throws IOException {
    return Stream.of(bundles()).anyMatch(bundle -> bundle.getName().startsWith(id + "_"));
  }

  /** The product's config.ini, with the places that Eclipse's launcher would have filled in. */
  Map<String, String> frameworkProperties() throws IOException {
    Properties configured = configured();
    Map<String, String> properties = new HashMap<>();
    configured.stringPropertyNames().stream()
        .filter(key -> !key.startsWith("eclipse."))
        .forEach(key -> properties.put(key, configured.getProperty(key)));
    String framework = configured.getProperty("osgi.framework").replaceFirst("^file:", "");
    properties.put("osgi.framework", location(home.resolve(framework)));
    properties.put("osgi.install.area", location(home));
    properties.put("osgi.syspath", plugins().toString());
    properties.put("osgi.configuration.cascaded", "false");
    properties.put("osgi.user.area", "@none");
    properties.put("osgi.hook.configurators.include", ClassPathBundles.class.getName());
    // A work area has one process at a time, so Equinox need not lock its files again.
    properties.put("osgi.locking", "none");
    return properties;
  }

  /** A path as Equinox wants it: in the form of a URL, but with nothing escaped. */
  static String location(Path path) {
    return "file:" + path.toUri().getPath();
  }

  Path compilerDirectives() {
    return home.resolve("configuration/compiler.json");
  }

  /** The folder of this installation's caches, apart from those of other installations. */
  Path cacheIn(Path userFolder) {
    return userFolder.resolve("cache").resolve(Integer.toHexString(home.toString().hashCode()));
  }

  /** Text that changes whenever what Equinox has cached is no longer true. */
  String stamp() throws IOException {
    StringBuilder stamp = new StringBuilder().append(home).append('\n').append(Runtime.version());
    stamp.append('\n').append(Files.readString(configuration(), StandardCharsets.ISO_8859_1));
    for (File bundle : bundles()) {
      stamp.append('\n').append(bundle.getName()).append(' ').append(bundle.lastModified());
    }
    return stamp.toString();
  }

  private Properties configured() throws IOException {
    Properties configured = new Properties();
    try (InputStream in = Files.newInputStream(configuration())) {
      configured.load(in);
    }
    return configured;
  }

  private File[] bundles() throws IOException {
    File[] bundles = plugins().toFile().listFiles();
    if (bundles == null) {
      throw new IOException("cannot read " + plugins());
    }
    Arrays.sort(bundles);
    return bundles;
  }

  private Path configuration() {
    return home.resolve("configuration/config.ini");
  }

  private Path plugins() {
    return home.resolve("plugins");
  }
}

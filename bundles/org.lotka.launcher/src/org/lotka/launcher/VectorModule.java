package org.lotka.launcher;

/**
 * Loads the Vector API into the running JVM. With {@code --add-modules} instead, every start would
 * print a warning, and a JVM that lacks the module would not start at all.
 */
final class VectorModule {
  static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Whether the module is there now. If not, the engine falls back to plain loops and says so. */
  static boolean load() {
    if (!Boolean.parseBoolean(System.getProperty("org.lotka.vectors", "true"))) {
      return false;
    }
    try {
      // The start scripts export this package to us. It is how the JVM itself loads agents'
      // modules.
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException missing) {
      return false;
    }
  }
}

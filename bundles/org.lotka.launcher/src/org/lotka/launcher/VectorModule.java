package org.lotka.launcher;

import java.nio.file.Path;

/**
 * Loads the Vector API into the running JVM. With {@code --add-modules} instead, every start would
 * print a warning, and a JVM that lacks the module would not start at all.
 */
final class VectorModule {
  private VectorModule() {}

  /** Loads it beside the start of the framework, on the thread that is returned. */
  static Thread startLoading(Path directives) {
    Thread thread = new Thread(() -> load(directives), "Vector module");
    thread.start();
    return thread;
  }

  private static void load(Path directives) {
    if (!Boolean.parseBoolean(System.getProperty("org.lotka.vectors", "true"))) {
      return;
    }
    try {
      // The start scripts export this package to us. It is how the JVM loads its agents' modules.
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
      CompilerDirectives.add(directives);
    } catch (ReflectiveOperationException missing) {
      // The engine then falls back to plain loops, and says so.
    }
  }
}

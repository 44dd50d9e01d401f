package org.lotka.launcher;

import java.lang.reflect.Method;
import java.nio.file.Path;

/**
 * Tells each of the JIT's two compilers what to leave alone, as {@code jcmd
 * Compiler.directives_add} would. Java's own option for that prints a line among the results, and
 * the platform's MBean server takes as long to start as the directives save.
 */
final class CompilerDirectives {
  private static final String PACKAGE = "com.sun.management.internal.";

  private CompilerDirectives() {}

  static void add(Path file) {
    try {
      // This loads the native library. The start scripts open the package to us.
      Class.forName(PACKAGE + "PlatformMBeanProviderImpl");
      Class<?> commands = Class.forName(PACKAGE + "DiagnosticCommandImpl");
      Method instance = commands.getDeclaredMethod("getDiagnosticCommandMBean");
      Method execute = commands.getDeclaredMethod("executeDiagnosticCommand", String.class);
      instance.setAccessible(true);
      execute.setAccessible(true);
      execute.invoke(instance.invoke(null), "Compiler.directives_add \"" + file + '"');
    } catch (ReflectiveOperationException | RuntimeException | LinkageError otherJava) {
      // A first simulation then takes a few tenths of a second longer.
    }
  }
}

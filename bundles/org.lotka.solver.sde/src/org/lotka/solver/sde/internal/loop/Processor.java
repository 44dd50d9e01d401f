package org.lotka.solver.sde.internal.loop;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** What this JVM and processor offer to the loops. */
public final class Processor {
  private static final Optional<Class<?>> SHAPE = findVectorShape();
  private static final int WIDEST = Loop.GRAIN * Float.SIZE;
  private static final boolean FMA = detectFma();
  private static final Object THREADS = ManagementFactory.getThreadMXBean();

  private Processor() {}

  /** Without the instruction, {@code Math.fma} falls back on decimals, a thousand times slower. */
  public static boolean hasFma() {
    return FMA;
  }

  /** The launcher adds the module after the JVM has started, so the boot layer does not list it. */
  public static boolean hasVectorModule() {
    return SHAPE.isPresent();
  }

  /** The width of a vector. It initialises the vector classes, which a small job never needs. */
  public static int vectorBits() {
    try {
      Class<?> shape = SHAPE.orElseThrow();
      Object preferred = shape.getMethod("preferredShape").invoke(null);
      return Math.min(WIDEST, (Integer) shape.getMethod("vectorBitSize").invoke(preferred));
    } catch (ReflectiveOperationException cause) {
      throw new IllegalStateException("The Vector API has changed", cause);
    }
  }

  /**
   * All that this thread has allocated so far. A JVM that does not count seems to allocate none.
   */
  static long allocatedBytes() {
    return THREADS instanceof ThreadMXBean counting ? counting.getCurrentThreadAllocatedBytes() : 0;
  }

  private static Optional<Class<?>> findVectorShape() {
    try {
      return Optional.of(
          ClassLoader.getPlatformClassLoader().loadClass("jdk.incubator.vector.VectorShape"));
    } catch (ClassNotFoundException absent) {
      return Optional.empty();
    }
  }

  private static boolean detectFma() {
    try {
      var options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return Boolean.parseBoolean(options.getVMOption("UseFMA").getValue());
    } catch (IllegalArgumentException | LinkageError notHotSpot) {
      return false;
    }
  }
}

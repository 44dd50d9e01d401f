package org.lotka.solver.sde.internal.loop;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What this JVM and processor offer to the loops. */
public final class Processor {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final int WIDEST = Loop.GRAIN * Float.SIZE;
  private static final boolean FMA = detectFma();

  private Processor() {}

  /** Without the instruction, {@code Math.fma} falls back on decimals, a thousand times slower. */
  public static boolean hasFma() {
    return FMA;
  }

  public static boolean hasVectorModule() {
    return ModuleLayer.boot().findModule(VECTOR_MODULE).isPresent();
  }

  /** The width of a vector. It loads the vector module, which a small job never needs to do. */
  public static int vectorBits() {
    try {
      Class<?> shape =
          ClassLoader.getPlatformClassLoader().loadClass(VECTOR_MODULE + ".VectorShape");
      Object preferred = shape.getMethod("preferredShape").invoke(null);
      return Math.min(WIDEST, (Integer) shape.getMethod("vectorBitSize").invoke(preferred));
    } catch (ReflectiveOperationException cause) {
      throw new IllegalStateException("The vector module is absent or has changed", cause);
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

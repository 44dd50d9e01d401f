package org.lotka.solver.sde.internal.loop;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Compiles bodies, and remembers the recent ones so that a slider or a sweep finds them warm. */
public final class Loops {
  private static final int REMEMBERED = 2048;
  private static final int PADDING_PER_EDITION = 3;
  private static final Map<List<Instruction>, Loop> RECENT = new LinkedHashMap<>(64, 0.75f, true);

  private Loops() {}

  /** The loop for a body, which turns to vector code if it gets enough work. */
  public static synchronized Loop of(List<Instruction> body) {
    Loop loop =
        RECENT.computeIfAbsent(body, Processor.hasVectorModule() ? Loops::tiered : Loops::scalar);
    if (RECENT.size() > REMEMBERED) {
      RECENT.remove(RECENT.keySet().iterator().next());
    }
    return loop;
  }

  /** A new loop that stays scalar. */
  public static Loop scalar(List<Instruction> body) {
    return LoopWriter.compile(body, new ScalarDialect());
  }

  /** A new loop on vectors of the given width from its first call. */
  public static Loop vector(List<Instruction> body, int vectorBits) {
    return LoopWriter.compile(body, new VectorDialect(body, vectorBits));
  }

  private static Loop tiered(List<Instruction> body) {
    return new TieredLoop(
        body.size(),
        scalar(body),
        edition -> vector(padded(body, PADDING_PER_EDITION * edition), Processor.vectorBits()));
  }

  /**
   * Java 17's JIT changes its way of inlining after 8000 bytes, and boxes a conversion within which
   * that point falls. Some unused uniforms, which are read before the loop, move the point.
   */
  private static List<Instruction> padded(List<Instruction> body, int uniforms) {
    Stream<Instruction> padding =
        body.stream().filter(line -> line.operation() == Operation.UNIFORM).limit(uniforms);
    return Stream.concat(body.stream(), padding).toList();
  }
}

package org.lotka.solver.sde.internal.loop;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Compiles bodies, and remembers the recent ones so that a slider or a sweep finds them warm. */
public final class Loops {
  private static final int REMEMBERED = 2048;
  private static final int PADDING_PER_EDITION = 3;

  /** Of one vector loop. One that has had less work than this would not repay it. */
  private static final Duration COST_OF_COMPILING = Duration.ofMillis(60);

  /** A step has about ten loops, and a run that outlasts this is seldom short. */
  private static final Duration STEP_PATIENCE = Duration.ofMillis(6);

  private static final Map<LoopBody, Loop> RECENT = new LinkedHashMap<>(64, 0.75f, true);

  private Loops() {}

  /** The loop for a body, which turns to vector code if it gets enough work. */
  public static Loop of(LoopBody body) {
    return of(body, STEP_PATIENCE);
  }

  /** The same for a body that may run only once in many steps. */
  public static Loop occasional(LoopBody body) {
    return of(body, COST_OF_COMPILING);
  }

  private static synchronized Loop of(LoopBody body, Duration patience) {
    Loop loop =
        RECENT.computeIfAbsent(
            body, any -> Processor.hasVectorModule() ? tiered(body, patience) : scalar(body));
    if (RECENT.size() > REMEMBERED) {
      RECENT.remove(RECENT.keySet().iterator().next());
    }
    return loop;
  }

  /** A new loop that stays scalar. */
  public static Loop scalar(LoopBody body) {
    return compile(body, new ScalarDialect());
  }

  /** A new loop on vectors of the given width from its first call. */
  public static Loop vector(LoopBody body, int vectorBits) {
    // The widest type in the body fills a vector; narrower ones take part of one.
    int widest =
        body instanceof LoopBody.Lines code
            ? code.lines().stream().mapToInt(line -> line.type().bits()).max().orElseThrow()
            : Double.SIZE;
    return compile(body, new VectorDialect(vectorBits / widest));
  }

  private static Loop compile(LoopBody body, Dialect dialect) {
    return body instanceof LoopBody.Lines code
        ? LoopWriter.compile(code.lines(), dialect)
        : WeightedSumsWriter.compile((LoopBody.WeightedSums) body, dialect);
  }

  private static Loop tiered(LoopBody body, Duration patience) {
    return new TieredLoop(
        body.size(),
        patience,
        scalar(body),
        edition -> vector(padded(body, PADDING_PER_EDITION * edition), Processor.vectorBits()));
  }

  /**
   * Java 17's JIT changes its way of inlining after 8000 bytes, and boxes a conversion within which
   * that point falls. Some unused uniforms, which are read before the loop, move the point.
   */
  private static LoopBody padded(LoopBody body, int uniforms) {
    if (!(body instanceof LoopBody.Lines code)) {
      return body;
    }
    Stream<Instruction> padding =
        code.lines().stream().filter(line -> line.operation() == Operation.UNIFORM).limit(uniforms);
    return new LoopBody.Lines(Stream.concat(code.lines().stream(), padding).toList());
  }
}

package org.lotka.solver.sde.internal.random;

import static org.lotka.solver.sde.internal.kernel.ElementaryFunctions.polynomial;

import java.util.List;
import org.lotka.solver.sde.internal.kernel.Graph;
import org.lotka.solver.sde.internal.kernel.Value;

/**
 * Uniform and normal numbers in single precision, which fits twice the lanes in a vector. They are
 * good to seven digits and the normal tail ends at 6.7, far beyond what an ensemble can resolve.
 */
public final class Variates {
  private static final int FRACTION_BITS = 23;
  private static final int EXPONENT_BIAS = 127;

  /** -2 log(1 + f)/f at the nine Chebyshev points of sqrt(1/2) < 1 + f < sqrt(2). */
  private static final double[] LOG = {
    -1.9999999482621342, 0.9999999276424778, -0.6666838657227016, 0.5000270437099212,
    -0.399118667167665, 0.33155985793597725, -0.2995480256025475, 0.2853851641243766,
    -0.1706662616599229
  };

  /** sin(pi w/2)/w and cos(pi w/2) in w squared, at the five Chebyshev points of (0, 1). */
  private static final double[] SINE = {
    1.5707963200386015,
    -0.6459637595835395,
    0.07968991832902929,
    -0.004674143838153858,
    0.0001516717036657391
  };

  private static final double[] COSINE = {
    0.9999999530275124,
    -1.2336982006223656,
    0.2536506744226677,
    -0.020810515199813993,
    0.000858134467096344
  };

  private Variates() {}

  /** A float above zero and at most one, with steps of 2^-31 near zero. */
  public static Value uniform(Graph graph, Xoshiro128PlusPlus streams) {
    Value whole = streams.next(graph).shiftRight(1).convert();
    return whole.times(0x1p-31).plus(0x1p-32);
  }

  /** A float with the standard exponential law, whose tail ends at 22. */
  public static Value exponential(Graph graph, Xoshiro128PlusPlus streams) {
    return minusTwiceLog(uniform(graph, streams)).times(0.5);
  }

  /**
   * One lane's normal number, in double precision, as a ratio of uniforms. Two ellipses decide all
   * but a hundredth of the draws without a logarithm (Leva 1992).
   */
  public static double normal(Xoshiro128PlusPlus streams, int lane) {
    while (true) {
      double u = streams.uniform(lane);
      double v = 1.7156 * (streams.uniform(lane) - 0.5);
      double x = u - 0.449871;
      double y = Math.abs(v) + 0.386595;
      double ellipse = x * x + y * (0.196 * y - 0.25472 * x);
      if (ellipse < 0.27597 || ellipse <= 0.27846 && v * v <= -4 * u * u * StrictMath.log(u)) {
        return v / u;
      }
    }
  }

  /** Two independent standard normal numbers (Box and Muller 1958). */
  public static List<Value> normalPair(Graph graph, Xoshiro128PlusPlus streams) {
    Value uniform = uniform(graph, streams);
    Value bits = streams.next(graph);
    Value radius = minusTwiceLog(uniform).sqrt();
    // The angle spans half a turn; the lowest bit, which a float drops, picks the half.
    Value signed = radius.reinterpret().xor(bits.shiftLeft(Integer.SIZE - 1)).reinterpret();
    Value angle = bits.convert().times(0x1p-31);
    Value square = angle.times(angle);
    return List.of(
        signed.times(angle).times(polynomial(square, SINE)),
        signed.times(polynomial(square, COSINE)));
  }

  private static Value minusTwiceLog(Value x) {
    // x = 2^k (1 + f), split as in ElementaryFunctions.log.
    int lowest = Float.floatToIntBits((float) Math.sqrt(0.5));
    Value bits = x.reinterpret();
    Value shifted = bits.plus(bits.like(Float.floatToIntBits(1) - lowest));
    Value f = shifted.and((1 << FRACTION_BITS) - 1).plus(bits.like(lowest)).reinterpret().plus(-1);
    Value k = shifted.shiftRight(FRACTION_BITS).convert().plus(-EXPONENT_BIAS);
    return f.timesPlus(polynomial(f, LOG), k.times(-2 * StrictMath.log(2)));
  }
}

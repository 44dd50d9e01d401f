package org.lotka.solver.sde.internal.loop;

/** A compiled loop. It holds no numbers of its own, so all systems of one shape share it. */
public interface Loop {
  /** Lane counts are multiples of this: the floats in the widest vector that is used. */
  int GRAIN = 16;

  /**
   * Runs the body on the lanes from {@code from} up to {@code to}.
   *
   * @param uniforms the raw bits of each uniform
   */
  void run(Object[] arrays, long[] uniforms, int from, int to);

  /** The least multiple of the grain that holds so many lanes. */
  static int padded(int lanes) {
    return (lanes + GRAIN - 1) / GRAIN * GRAIN;
  }
}

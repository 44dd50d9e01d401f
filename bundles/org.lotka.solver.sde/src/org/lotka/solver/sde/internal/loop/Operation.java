package org.lotka.solver.sde.internal.loop;

/**
 * All that a loop can do. IEEE 754 fixes the result of each to the last bit, which is why scalar
 * and vector code of any width agree.
 */
public enum Operation {
  /** Reads the array with the instruction's number. */
  LOAD,
  /** Writes its argument to the array with the instruction's number. */
  STORE,
  /** The uniform with the instruction's number: one value for all lanes. */
  UNIFORM,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  /** The first argument times the second plus the third, rounded once. */
  FMA,
  SQRT,
  /** The third argument where the first is less than the second, else the fourth. */
  IF_LESS,
  /** Of integers only: the JDK's rules for NaN make those of reals slow. */
  MIN,
  MAX,
  AND,
  OR,
  XOR,
  /** Shifts by the instruction's number. */
  SHIFT_LEFT,
  /** Shifts by the instruction's number, filling with zeros. */
  SHIFT_RIGHT,
  /** The same bits as the twin type. */
  REINTERPRET,
  /** The same number as a float, from an int, or as a double, from a float. */
  CONVERT
}

package org.lotka.solver.sde.internal.loop;

/** What one lane of a value holds. */
public enum LaneType {
  DOUBLE(double.class, Double.SIZE),
  LONG(long.class, Long.SIZE),
  FLOAT(float.class, Float.SIZE),
  INT(int.class, Integer.SIZE);

  private final Class<?> primitive;
  private final int bits;

  LaneType(Class<?> primitive, int bits) {
    this.primitive = primitive;
    this.bits = bits;
  }

  /** The type of the elements of a primitive array. */
  public static LaneType ofArray(Object array) {
    for (LaneType type : values()) {
      if (type.primitive == array.getClass().getComponentType()) {
        return type;
      }
    }
    throw new IllegalArgumentException("No lane holds the elements of " + array.getClass());
  }

  /** The type of the same size that reads a real number's bits as an integer, or the reverse. */
  public LaneType twin() {
    return switch (this) {
      case DOUBLE -> LONG;
      case LONG -> DOUBLE;
      case FLOAT -> INT;
      case INT -> FLOAT;
    };
  }

  public Class<?> primitive() {
    return primitive;
  }

  int bits() {
    return bits;
  }
}

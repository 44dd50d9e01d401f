package org.lotka.solver.fokkerplanck.internal.grid;

import java.util.List;
import java.util.function.Predicate;
import org.lotka.solver.fokkerplanck.internal.grid.Limit.Fate;

/**
 * Where a diffusion moves, and where its paths end.
 *
 * @param floors each coordinate's lower limit
 * @param ceilings each coordinate's upper limit
 * @param curvedTarget the points within those limits at which a path also ends
 */
public record Terrain(
    Diffusion diffusion,
    List<Limit> floors,
    List<Limit> ceilings,
    Predicate<double[]> curvedTarget) {

  public boolean endsAt(double[] point) {
    return isAt(Fate.ENDS, point, 0) || isAt(Fate.ENDS, point, 1) || curvedTarget.test(point);
  }

  /** Whether this coordinate of the point has reached a limit of that kind. */
  public boolean isAt(Fate fate, double[] point, int axis) {
    Limit floor = floors.get(axis);
    Limit ceiling = ceilings.get(axis);
    return floor.fate() == fate && point[axis] <= floor.position()
        || ceiling.fate() == fate && point[axis] >= ceiling.position();
  }

  /** The span cut back to the limits, with a wall at each that it reaches. */
  public Span span(int axis, double low, double high, double centre, double scale) {
    double floor = floors.get(axis).position();
    double ceiling = ceilings.get(axis).position();
    return new Span(
        Math.max(low, floor),
        Math.min(high, ceiling),
        centre,
        scale,
        low <= floor,
        high >= ceiling);
  }
}

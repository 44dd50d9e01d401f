package org.lotka.stability.internal.bifurcation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.lotka.api.setting.Interval;
import org.lotka.solver.ode.equilibrium.Equilibrium.Stability;
import org.lotka.stability.internal.States;
import org.lotka.stability.internal.bifurcation.Branch.Point;
import org.lotka.stability.internal.bifurcation.Threshold.Kind;

/** Finds where branches turn back, and where their eigenvalues cross the imaginary axis. */
final class ThresholdSearch {
  /** Shares of the parameter's local size. Bisection stops at the first; a secant step finishes. */
  private static final double BRACKET = 1e-8;

  private static final double SAME_PARAMETER = 1e-7;

  /** In logarithms of the densities. At a fold they are known only to the root of rounding. */
  private static final double SAME_STATE = 1e-3;

  private final Interval range;
  private final List<Threshold> found = new ArrayList<>();

  private ThresholdSearch(Interval range) {
    this.range = range;
  }

  /** The thresholds, in rising order of the parameter. */
  static List<Threshold> along(List<Branch> branches, Interval range) {
    ThresholdSearch search = new ThresholdSearch(range);
    search.findFolds(branches, branch -> branch.points().get(0));
    search.findFolds(branches, branch -> branch.points().get(branch.points().size() - 1));
    for (Branch branch : branches) {
      List<Point> smooth =
          branch.points().stream()
              .filter(each -> each.equilibrium().stability() != Stability.UNKNOWN)
              .toList();
      for (int i = 1; i < smooth.size(); i++) {
        search.bisect(branch, smooth.get(i - 1), smooth.get(i));
      }
    }
    return search.found.stream().sorted(Comparator.comparingDouble(Threshold::parameter)).toList();
  }

  /** A fold is where two branches end together, on the same side. */
  private void findFolds(List<Branch> branches, Function<Branch, Point> end) {
    List<Point> ends = branches.stream().filter(each -> each.points().size() > 1).map(end).toList();
    for (int i = 0; i < ends.size(); i++) {
      for (Point other : ends.subList(0, i)) {
        if (coincide(ends.get(i), other)) {
          add(new Threshold(Kind.FOLD, other, 0));
        }
      }
    }
  }

  private void bisect(Branch branch, Point low, Point high) {
    if (low.equilibrium().growingModes() == high.equilibrium().growingModes()) {
      return;
    }
    double middle = (low.parameter() + high.parameter()) / 2;
    if (high.parameter() - low.parameter() > BRACKET * sizeAt(middle)) {
      // Newton's method may fail exactly where another branch crosses, so try beside it too.
      Optional<Point> inside =
          Stream.of(middle, (2 * low.parameter() + high.parameter()) / 3)
              .flatMap(at -> branch.between(low, high, at).stream())
              .findFirst();
      if (inside.isPresent()) {
        bisect(branch, low, inside.get());
        bisect(branch, inside.get(), high);
        return;
      }
    }
    boolean rises = high.equilibrium().growingModes() > low.equilibrium().growingModes();
    settle(branch, rises ? low : high, rises ? high : low);
  }

  /** Takes the secant to the zero of the real part of the eigenvalue that has just crossed. */
  private void settle(Branch branch, Point calm, Point restless) {
    List<Complex> values = restless.equilibrium().eigenvalues();
    Complex after = values.get(Math.max(0, restless.equilibrium().growingModes() - 1));
    Optional<Complex> before =
        calm.equilibrium().eigenvalues().stream()
            .min(Comparator.comparingDouble(each -> each.subtract(after).abs()));
    double share =
        before.map(each -> each.getReal() / (each.getReal() - after.getReal())).orElse(0.0);
    double parameter =
        calm.parameter()
            + (Math.abs(share) < 100 ? share : 0) * (restless.parameter() - calm.parameter());
    double frequency = Math.abs(after.getImaginary());
    if (!isJump(branch, after, restless)) {
      Point point =
          branch
              .between(calm, restless, parameter)
              .orElse(new Point(parameter, calm.equilibrium()));
      add(new Threshold(frequency > 0 ? Kind.HOPF : Kind.TRANSCRITICAL, point, frequency));
    }
  }

  /** At a pole or a kink of the equations an eigenvalue changes sign without passing zero. */
  private boolean isJump(Branch branch, Complex crossed, Point point) {
    double reach = 1e4 * BRACKET * sizeAt(point.parameter());
    double nearby =
        Stream.of(-reach, reach)
            .flatMap(offset -> branch.at(point.parameter() + offset).stream())
            .filter(each -> each.equilibrium().growingModes() >= point.equilibrium().growingModes())
            .mapToDouble(
                each ->
                    each.equilibrium()
                        .eigenvalues()
                        .get(point.equilibrium().growingModes() - 1)
                        .getReal())
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    return crossed.getReal() > nearby / 2;
  }

  /** Rounding can show one threshold twice, or a fold as a crossing too. */
  private void add(Threshold threshold) {
    boolean isKnown =
        found.stream()
            .filter(known -> known.kind() == threshold.kind() || known.kind() == Kind.FOLD)
            .anyMatch(known -> coincide(known.point(), threshold.point()));
    if (!isKnown) {
      found.add(threshold);
    }
  }

  private boolean coincide(Point one, Point other) {
    return Math.abs(one.parameter() - other.parameter()) <= SAME_PARAMETER * sizeAt(one.parameter())
        && States.distance(one.densities(), other.densities()) < SAME_STATE;
  }

  private double sizeAt(double parameter) {
    double width = range.high() - range.low();
    return range.low() > 0 ? parameter : Math.max(Math.abs(parameter), width / 100);
  }
}

package org.lotka.averaging.internal.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;

/** Represents functions as {@link Curve}s, by halving the panels on which they are not resolved. */
public final class Refinement {
  private final DoubleFunction<double[]> functions;
  private final Predicate<Panel[]> isResolved;
  private final List<Panel[]> accepted = new ArrayList<>();

  private Refinement(DoubleFunction<double[]> functions, Predicate<Panel[]> isResolved) {
    this.functions = functions;
    this.isResolved = isResolved;
  }

  /** Several functions, each with an error that is small beside the integral of its size. */
  public static Curve[] forIntegrals(
      DoubleFunction<double[]> functions, double[] edges, double tolerance, int halvings) {
    List<Panel[]> first = sample(functions, edges);
    double[] allowed = new double[first.get(0).length];
    for (Panel[] panels : first) {
      for (int k = 0; k < allowed.length; k++) {
        allowed[k] += tolerance * panels[k].size() * (panels[k].to() - panels[k].from());
      }
    }
    return new Refinement(functions, panels -> isWithin(panels, allowed)).refine(first, halvings);
  }

  /** One function, to an absolute error. */
  public static Curve forValues(
      DoubleUnaryOperator function, double[] edges, double tolerance, int halvings) {
    DoubleFunction<double[]> single = x -> new double[] {function.applyAsDouble(x)};
    return new Refinement(single, panels -> !(panels[0].error() > tolerance))
        .refine(sample(single, edges), halvings)[0];
  }

  /** One curve for each place in the rows of panels. */
  public static Curve[] join(List<Panel[]> rows) {
    Curve[] curves = new Curve[rows.get(0).length];
    for (int k = 0; k < curves.length; k++) {
      List<Panel> column = new ArrayList<>();
      for (Panel[] row : rows) {
        column.add(row[k]);
      }
      curves[k] = new Curve(column);
    }
    return curves;
  }

  private static List<Panel[]> sample(DoubleFunction<double[]> functions, double[] edges) {
    List<Panel[]> rows = new ArrayList<>();
    for (int i = 1; i < edges.length; i++) {
      rows.add(Panel.sample(functions, edges[i - 1], edges[i]));
    }
    return rows;
  }

  /** What is not finite passes, since halving cannot mend it and the caller will see it. */
  private static boolean isWithin(Panel[] panels, double[] allowed) {
    for (int k = 0; k < panels.length; k++) {
      if (panels[k].error() * (panels[k].to() - panels[k].from()) > allowed[k]) {
        return false;
      }
    }
    return true;
  }

  private Curve[] refine(List<Panel[]> rows, int halvings) {
    rows.forEach(row -> add(row, halvings));
    return join(accepted);
  }

  private void add(Panel[] row, int halvings) {
    if (halvings == 0 || isResolved.test(row)) {
      accepted.add(row);
      return;
    }
    double middle = (row[0].from() + row[0].to()) / 2;
    add(Panel.sample(functions, row[0].from(), middle), halvings - 1);
    add(Panel.sample(functions, middle, row[0].to()), halvings - 1);
  }
}

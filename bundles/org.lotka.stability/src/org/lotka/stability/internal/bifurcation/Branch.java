package org.lotka.stability.internal.bifurcation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lotka.algebra.PositiveRoots;
import org.lotka.solver.ode.VectorField;
import org.lotka.solver.ode.equilibrium.Community;
import org.lotka.solver.ode.equilibrium.Equilibrium;

/**
 * One equilibrium of one community, followed as far as it goes without turning back.
 *
 * @param family the field, with the varied parameter free
 * @param points in rising order of the parameter
 */
record Branch(VectorField family, Community community, List<Point> points) {
  /** The equilibrium at one value of the parameter. */
  record Point(double parameter, Equilibrium equilibrium) {
    static Point of(VectorField family, double parameter, double[] densities) {
      return new Point(parameter, Equilibrium.at(family.at(parameter), densities));
    }

    double[] densities() {
      return equilibrium.densities();
    }

    /** The densities on the line, in logarithms, through this point and another. */
    double[] toward(Point other, double at) {
      double share = (at - parameter) / (other.parameter - parameter);
      double[] here = densities();
      double[] there = other.densities();
      return IntStream.range(0, here.length)
          .mapToDouble(i -> here[i] == 0 ? 0 : here[i] * Math.pow(there[i] / here[i], share))
          .toArray();
    }
  }

  /** The point at any value of the parameter that the branch spans. */
  Optional<Point> at(double parameter) {
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i - 1).parameter() <= parameter && parameter <= points.get(i).parameter()) {
        return between(points.get(i - 1), points.get(i), parameter);
      }
    }
    return Optional.empty();
  }

  Optional<Point> between(Point one, Point other, double parameter) {
    return community
        .near(one.toward(other, parameter), parameter)
        .map(densities -> Point.of(family, parameter, densities));
  }

  boolean passesThrough(double parameter, double[] densities) {
    return points.stream()
        .anyMatch(
            each ->
                each.parameter() == parameter && PositiveRoots.isSame(each.densities(), densities));
  }
}

package org.lotka.stability.internal.bifurcation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.lotka.algebra.PositiveRoots;
import org.lotka.solver.ode.VectorField;
import org.lotka.solver.ode.equilibrium.Community;
import org.lotka.stability.internal.States;
import org.lotka.stability.internal.bifurcation.Branch.Point;

/**
 * Follows a community's equilibria along a grid of one parameter. Where a step fails it is halved,
 * so a branch runs up to a fold, or to the loss of a species, to within rounding error.
 */
record Continuation(
    VectorField family, Community community, double[] grid, Runnable checkCancelled) {
  private static final int POINTS_BETWEEN_SEARCHES = 8;
  private static final int MOST_TRIES_PER_INTERVAL = 400;

  /** In logarithms of the densities: a longer step might land on another branch. */
  private static final double LONGEST_MOVE = 0.3;

  private static final double SAFE_MOVE = 1e-4;

  /** In logarithms: a density that has changed this much since the last grid point is lost. */
  private static final double OUT_OF_SIGHT = 14;

  List<Branch> branches() {
    List<Branch> branches = new ArrayList<>();
    for (int i = 0; i < grid.length; i += POINTS_BETWEEN_SEARCHES) {
      double parameter = grid[i];
      for (double[] root : community.survey(parameter).isolated()) {
        checkCancelled.run();
        if (branches.stream().noneMatch(known -> known.passesThrough(parameter, root))) {
          Point seed = Point.of(family, parameter, root);
          List<Point> points = new ArrayList<>(List.of(seed));
          extend(points, i, -1);
          Collections.reverse(points);
          extend(points, i, 1);
          branches.add(new Branch(family, community, List.copyOf(points)));
        }
      }
    }
    return branches;
  }

  private void extend(List<Point> points, int from, int direction) {
    int next = from + direction;
    while (next >= 0 && next < grid.length && reach(points, grid[next])) {
      next += direction;
    }
  }

  /** Adds points up to the goal, and returns whether the branch gets there. */
  private boolean reach(List<Point> points, double goal) {
    Point origin = points.get(points.size() - 1);
    Point here = origin;
    double step = goal - here.parameter();
    double shortest = Math.ulp(Math.max(Math.abs(goal), Math.abs(here.parameter())));
    for (int tries = 0; tries < MOST_TRIES_PER_INTERVAL && Math.abs(step) >= shortest; tries++) {
      boolean arrives = Math.abs(step) >= Math.abs(goal - here.parameter());
      double parameter = arrives ? goal : here.parameter() + step;
      Optional<double[]> found = predicted(points, parameter).or(() -> stepped(points, parameter));
      if (found.isEmpty()) {
        step = (parameter - here.parameter()) / 2;
        continue;
      }
      here = Point.of(family, parameter, found.get());
      points.add(here);
      if (arrives || States.distance(origin.densities(), here.densities()) > OUT_OF_SIGHT) {
        return arrives;
      }
      step *= 2;
    }
    return false;
  }

  /** The root that carries straight on, which keeps to the branch where another crosses it. */
  private Optional<double[]> predicted(List<Point> points, double parameter) {
    if (points.size() < 2) {
      return Optional.empty();
    }
    Point last = points.get(points.size() - 1);
    double[] guess = last.toward(points.get(points.size() - 2), parameter);
    double move = States.distance(last.densities(), guess);
    return community
        .near(guess, parameter)
        .filter(root -> move < LONGEST_MOVE && States.distance(guess, root) <= move / 4);
  }

  /** A root near the last, from which the way back leads to the last again. */
  private Optional<double[]> stepped(List<Point> points, double parameter) {
    Point last = points.get(points.size() - 1);
    return community
        .near(last.densities(), parameter)
        .filter(
            root -> {
              double move = States.distance(last.densities(), root);
              return move < SAFE_MOVE || move < LONGEST_MOVE && leadsBack(root, last);
            });
  }

  private boolean leadsBack(double[] root, Point last) {
    return community
        .near(root, last.parameter())
        .filter(back -> PositiveRoots.isSame(back, last.densities()))
        .isPresent();
  }
}

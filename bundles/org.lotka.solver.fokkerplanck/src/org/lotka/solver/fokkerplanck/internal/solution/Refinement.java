package org.lotka.solver.fokkerplanck.internal.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.lotka.api.Finding;
import org.lotka.api.Numbers;
import org.lotka.api.analysis.Execution;
import org.lotka.solver.fokkerplanck.internal.chain.Resolvent;
import org.lotka.solver.fokkerplanck.internal.grid.Span;
import org.lotka.solver.fokkerplanck.internal.grid.Terrain;

/**
 * Solves on ever finer grids until the answer settles. The domain grows with each, so that the
 * change from one to the next shows the error of cutting off the tails as well.
 */
public final class Refinement<S extends Solution> {
  /** No number is reported whose relative error may be larger than this. */
  public static final double WORST_ERROR = 0.05;

  private static final int[] SIZES = {32, 44, 60, 84, 116, 160, 224};
  private static final int FIRST_DEAR_SIZE = 116;
  private static final double SIDE_SLACK = 10;
  private static final String TOO_FINE =
      "the noise is too weak beside the flow, or the event too rare,";
  private static final double FIRST_CUT = 1e-4;
  private static final double CUT_ORDER = 5;
  private static final int MOST_FIRST_FITS = 60;
  private static final int MOST_LATER_FITS = 3;
  private static final double WIDEST_LOGARITHM = 1e6;

  private final Terrain terrain;
  private final Domain domain;
  private final BiFunction<List<Span>, Integer, S> solver;

  /** The solver gives the solution over two spans, with so many nodes along each. */
  public Refinement(
      Terrain terrain, List<double[]> pinned, BiFunction<List<Span>, Integer, S> solver) {
    this.terrain = terrain;
    this.domain = new Domain(terrain, pinned);
    this.solver = solver;
  }

  /** Refines from a domain around the landmarks until the relative error is within tolerance. */
  public Finding<Levels<S>> run(List<double[]> landmarks, double tolerance, Execution execution) {
    List<S> solutions = new ArrayList<>();
    List<Span> spans = domain.around(landmarks);
    for (int level = 0; level < SIZES.length && fitsInMemory(SIZES[level]); level++) {
      Optional<S> solution = solveOnOwnDomain(spans, level);
      if (solution.isEmpty()) {
        return Finding.missing(
            "the probability escapes every grid, as when a population dwindles, grows for ever, or"
                + " has outbreaks so large that its variance may be infinite");
      }
      solutions.add(solution.get());
      Levels<S> levels = new Levels<>(List.copyOf(solutions), cut(level));
      boolean dear = SIZES[level] >= FIRST_DEAR_SIZE;
      if (levels.error() <= tolerance && (dear || levels.sideError() <= SIDE_SLACK * tolerance)) {
        return Finding.of(levels);
      }
      if (dear && levels.error() > 1) {
        return Finding.missing(unsettled(levels, TOO_FINE));
      }
      execution.progress(Math.pow((double) SIZES[level] / SIZES[SIZES.length - 1], 2));
      spans =
          domain.fitted(solution.get(), cut(level), cut(Math.min(level + 1, SIZES.length - 1)) / 4);
    }
    Levels<S> levels = new Levels<>(solutions, cut(Math.max(0, solutions.size() - 1)));
    String cause = solutions.size() < SIZES.length ? "there is too little memory" : TOO_FINE;
    return levels.error() <= WORST_ERROR
        ? Finding.of(levels)
        : Finding.missing(unsettled(levels, cause));
  }

  private Optional<S> solveOnOwnDomain(List<Span> guess, int level) {
    List<Span> spans = guess;
    int fits = level == 0 ? MOST_FIRST_FITS : MOST_LATER_FITS;
    for (int fit = 1; isUsable(spans); fit++) {
      S solution = solver.apply(spans, SIZES[level]);
      boolean cramped = domain.isCramped(solution, cut(level));
      List<Span> better =
          cramped
              ? domain.widened(solution, cut(level))
              : domain.fitted(solution, cut(level), cut(level) / 4);
      if (fit == fits || !cramped && !isMuchNarrower(better, spans)) {
        return Optional.of(solution).filter(last -> level > 0 || !cramped);
      }
      spans = better;
    }
    return Optional.empty();
  }

  /** The importance that may lie beyond an edge: it falls as the grid's other errors do. */
  private static double cut(int level) {
    return FIRST_CUT * Math.pow((double) SIZES[0] / SIZES[level], CUT_ORDER);
  }

  private static boolean isMuchNarrower(List<Span> spans, List<Span> before) {
    return IntStream.range(0, 2).anyMatch(i -> spans.get(i).width() < 0.6 * before.get(i).width());
  }

  private boolean isUsable(List<Span> spans) {
    return IntStream.range(0, 2)
        .allMatch(
            axis -> {
              Span span = spans.get(axis);
              boolean logarithmic = terrain.diffusion().dynamics().isLogarithmic(axis);
              return span.width() > 0
                  && span.scale() > 0
                  && Double.isFinite(Math.pow(terrain.diffusion().density(axis, span.high()), 4))
                  && (!logarithmic || span.width() < WIDEST_LOGARITHM);
            });
  }

  private boolean fitsInMemory(int size) {
    long needed = Resolvent.memory(size, terrain.diffusion().isCorrelated());
    return needed < Runtime.getRuntime().maxMemory() / 2;
  }

  private static String unsettled(Levels<?> levels, String cause) {
    String doubt = levels.error() < 1 ? " to better than " + Numbers.percent(levels.error()) : "";
    return "the solution does not settle" + doubt + ": " + cause + " for a grid";
  }
}

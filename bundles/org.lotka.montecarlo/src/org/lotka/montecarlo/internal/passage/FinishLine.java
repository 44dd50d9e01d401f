package org.lotka.montecarlo.internal.passage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.lotka.algebra.Expression;
import org.lotka.algebra.Function;
import org.lotka.montecarlo.internal.ensemble.Stepping;
import org.lotka.solver.sde.Formulas;
import org.lotka.solver.sde.PathBlock;

/**
 * Finds the paths of a block that have reached a barrier during the last step. Between distances a
 * and b, a Brownian bridge of variance v touches zero with probability exp(-2ab/v). Each path has
 * one exponential number, and arrives when the hazards of its bridges add up to it; so the same
 * path at another step tends to arrive in the same excursion.
 */
public final class FinishLine {
  /** A bridge whose ab/v is above this has a probability under 1e-7, which is ignored. */
  private static final double REACH = 8;

  private static final Expression INFINITY = Expression.of(Double.POSITIVE_INFINITY);

  private final PathBlock block;
  private final Stepping stepping;
  private final List<Gauge> gauges = new ArrayList<>();
  private final double[] endurance;
  private final double[] resting;
  private final double[] clearance;
  private final Runnable afterStep;
  private final Runnable afterStart;
  private int active;
  private boolean stale;

  /** Told of each path that ends. */
  @FunctionalInterface
  public interface Judge {
    /** The time is that of the arrival, on the path's own clock, or NaN if it blew up. */
    void ended(int lane, double time);
  }

  private record Gauge(Barrier barrier, double[] before, double[] after, double[] variance) {}

  FinishLine(PathBlock block, Stepping stepping, List<Barrier> barriers) {
    this.block = block;
    this.stepping = stepping;
    active = block.lanes();
    endurance = block.newArray();
    resting = block.newArray();
    clearance = block.newArray();
    Formulas starting = block.formulas();
    for (Barrier barrier : barriers) {
      Gauge gauge = new Gauge(barrier, block.newArray(), block.newArray(), block.newArray());
      gauges.add(gauge);
      starting.set(gauge.after(), barrier.distance());
    }
    afterStart = starting.compile();
    afterStep = screening();
  }

  /** Watches a lane in which a new path has just been started or loaded. */
  public void watch(int lane, long path) {
    endurance[lane] = -Math.log(1 - new SplittableRandom(stepping.seed() + path).nextDouble());
    resting[lane] = 0;
    stale = true;
  }

  void ignore(int lane) {
    resting[lane] = 1;
  }

  int activeLanes() {
    return active;
  }

  /** Undoes all narrowing. The lanes that come back need new paths. */
  void widenFully() {
    active = block.lanes();
    block.setActiveLanes(active);
  }

  /** Narrows the block by one lane, whose path moves into an idle one. */
  void narrow(int idleLane) {
    int last = --active;
    block.move(last, idleLane);
    block.setActiveLanes(active);
    endurance[idleLane] = endurance[last];
    resting[idleLane] = resting[last];
    stale = true;
  }

  /** Takes one step, and reports the lanes that end in it. They are ignored from then on. */
  public void step(Runnable step, Judge judge) {
    if (stale) {
      afterStart.run();
      stale = false;
    }
    step.run();
    afterStep.run();
    for (int lane = 0; lane < active; lane++) {
      if (!(clearance[lane] > 0)) {
        examine(lane, judge);
      }
    }
  }

  /** Vector code that leaves a positive clearance in each lane that needs no closer look. */
  private Runnable screening() {
    Formulas formulas = block.formulas();
    Expression near = Expression.of(-1);
    Expression least = Expression.ONE;
    for (Gauge gauge : gauges) {
      formulas.set(gauge.before(), formulas.read(gauge.after()));
      formulas.set(gauge.after(), gauge.barrier().distance());
      formulas.set(gauge.variance(), gauge.barrier().variance().times(stepping.step()));
      Expression product = formulas.read(gauge.before()).times(formulas.read(gauge.after()));
      least =
          gauge.barrier().kind() == Barrier.Kind.EXTINCTION
              ? formulas.ifLess(
                  formulas.read(block.extinctionTimes(gauge.barrier().species())),
                  INFINITY,
                  near,
                  least)
              : formulas.ifLess(formulas.read(gauge.variance()).times(REACH), product, least, near);
    }
    Expression size = Expression.ZERO;
    for (int i = 0; i < stepping.start().length; i++) {
      size = size.plus(Function.ABS.of(formulas.read(block.coordinates(i))));
    }
    Expression ifSound = formulas.ifLess(size, INFINITY, least, near);
    return formulas.set(clearance, ifSound.plus(formulas.read(resting).times(2))).compile();
  }

  private void examine(int lane, Judge judge) {
    double time = Double.POSITIVE_INFINITY;
    for (Gauge gauge : gauges) {
      time = Math.min(time, arrival(gauge, lane));
    }
    if (time < Double.POSITIVE_INFINITY || block.isBlownUp(lane)) {
      ignore(lane);
      judge.ended(lane, block.isBlownUp(lane) ? Double.NaN : Math.max(0, time));
    }
  }

  private double arrival(Gauge gauge, int lane) {
    if (gauge.barrier().kind() == Barrier.Kind.EXTINCTION) {
      return block.extinctionTimes(gauge.barrier().species())[lane];
    }
    double before = Math.max(0, gauge.before()[lane]);
    double after = gauge.after()[lane];
    if (after > 0) {
      double exponent = 2 * before * after / gauge.variance()[lane];
      endurance[lane] += exponent < 2 * REACH ? Math.log1p(-Math.exp(-exponent)) : 0;
    }
    if (after <= 0 || endurance[lane] <= 0) {
      double share = before / (before + Math.abs(after) + Double.MIN_NORMAL);
      return block.times()[lane] - (1 - share) * stepping.step();
    }
    return Double.POSITIVE_INFINITY;
  }
}

package org.lotka.stability.internal.bifurcation;

import java.util.function.DoublePredicate;
import org.lotka.solver.ode.Crossing;
import org.lotka.solver.ode.Observer;
import org.lotka.solver.ode.Step;

/** Watches a path through a trough of one species to its next peak, and notes every extreme. */
final class Lap implements Observer {
  private final int pacer;
  private final double[] lowest;
  private final double[] highest;
  private double[] end;
  private double duration;
  private boolean pastTrough;
  private boolean complete;

  Lap(int pacer, double[] start) {
    this.pacer = pacer;
    lowest = start.clone();
    highest = start.clone();
    end = start;
  }

  @Override
  public boolean sees(Step step) {
    double[] before = step.trendsAt(step.from());
    double[] after = step.trendsAt(step.to());
    complete = pastTrough && before[pacer] > 0 && after[pacer] <= 0;
    pastTrough |= before[pacer] <= 0 && after[pacer] > 0;
    duration = complete ? turn(step, pacer, true) : step.to();
    for (int i = 0; i < before.length; i++) {
      if (before[i] > 0 != after[i] > 0) {
        note(step.densitiesAt(Math.min(duration, turn(step, i, before[i] > 0))));
      }
    }
    end = step.densitiesAt(duration);
    note(end);
    return !complete;
  }

  @Override
  public boolean allows(Crossing crossing) {
    return false;
  }

  boolean isComplete() {
    return complete;
  }

  double[] end() {
    return end;
  }

  Cycle asCycle(double parameter) {
    return new Cycle(parameter, lowest, highest, duration);
  }

  private static double turn(Step step, int species, boolean rising) {
    DoublePredicate turned = time -> step.trendsAt(time)[species] > 0 != rising;
    return Step.onset(turned, step.from(), step.to());
  }

  private void note(double[] densities) {
    for (int i = 0; i < densities.length; i++) {
      lowest[i] = Math.min(lowest[i], densities[i]);
      highest[i] = Math.max(highest[i], densities[i]);
    }
  }
}

package org.lotka.stability.internal.fate;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lotka.solver.ode.Crossing;
import org.lotka.solver.ode.Integrator;
import org.lotka.solver.ode.Journey;
import org.lotka.solver.ode.Observer;
import org.lotka.solver.ode.Step;
import org.lotka.solver.ode.VectorField;

/**
 * Watches one path until its fate shows. Time is cut into spells, each half as long again as the
 * last; a path whose farthest excursion is the same in three of them is not going to settle.
 */
final class FateWatch implements Observer {
  private static final double LENGTHENING = 1.5;
  private static final double LONGEST_IN_FIRST_SPELLS = 1e4;
  private static final double STEADY_SHARE = 0.01;
  private static final double STEADY_DISTANCE = 0.1;

  /** At the very end, a species this far from its usual size, in logarithms, is not returning. */
  private static final double BEYOND_RETURN = Math.log(1e3);

  private final Attractors attractors;
  private final Runnable checkCancelled;
  private final double firstSpell;
  private double spellEnd;
  private double farthest;
  private double farthestBefore = Double.POSITIVE_INFINITY;
  private int steadySpells;
  private double[] last = {};
  private Optional<Fate> fate = Optional.empty();

  FateWatch(Attractors attractors, double firstSpell, Runnable checkCancelled) {
    this.attractors = attractors;
    this.checkCancelled = checkCancelled;
    this.firstSpell = firstSpell;
    spellEnd = firstSpell;
  }

  Fate judge(Integrator integrator, double[] start) {
    if (lacksASpecies(integrator.field(), start)) {
      return Fate.COLLAPSES;
    }
    Journey journey = integrator.follow(start, 0, LONGEST_IN_FIRST_SPELLS * firstSpell, this);
    return switch (journey.ending()) {
      case STOPPED -> fate.orElseThrow();
      case BLEW_UP -> hasDwindled() ? Fate.COLLAPSES : Fate.EXPLODES;
      case ARRIVED -> atTheEnd();
      case SINGULAR, EXHAUSTED -> Fate.UNDECIDED;
    };
  }

  @Override
  public boolean sees(Step step) {
    checkCancelled.run();
    last = step.logDensitiesAt(step.to());
    fate = attractors.arrival(step, last);
    farthest = Math.max(farthest, attractors.remoteness(last));
    if (fate.isEmpty() && step.to() >= spellEnd) {
      boolean steady =
          Math.abs(farthest - farthestBefore) <= Math.min(STEADY_DISTANCE, STEADY_SHARE * farthest);
      steadySpells = steady ? steadySpells + 1 : 0;
      fate = steadySpells == 2 ? Optional.of(Fate.KEEPS_MOVING) : fate;
      farthestBefore = farthest;
      farthest = 0;
      spellEnd = LENGTHENING * step.to() + firstSpell;
    }
    return fate.isEmpty();
  }

  @Override
  public boolean allows(Crossing crossing) {
    fate =
        switch (crossing.kind()) {
          case REACHED_ZERO -> Optional.of(Fate.COLLAPSES);
          case FADED -> Optional.of(Fate.UNDECIDED);
          case REVIVED -> fate;
        };
    return fate.isEmpty();
  }

  private Fate atTheEnd() {
    if (hasDwindled()) {
      return Fate.COLLAPSES;
    }
    boolean swollen = Arrays.stream(attractors.relative(last)).anyMatch(gap -> gap > BEYOND_RETURN);
    return swollen ? Fate.EXPLODES : Fate.UNDECIDED;
  }

  private boolean hasDwindled() {
    return last.length > 0
        && Arrays.stream(attractors.relative(last)).anyMatch(gap -> gap < -BEYOND_RETURN);
  }

  private static boolean lacksASpecies(VectorField field, double[] start) {
    double[] rates = field.rates(0, start);
    return IntStream.range(0, start.length).anyMatch(i -> start[i] == 0 && !(rates[i] > 0));
  }
}

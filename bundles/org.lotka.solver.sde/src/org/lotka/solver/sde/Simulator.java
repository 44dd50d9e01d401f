package org.lotka.solver.sde;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lotka.api.model.Dynamics;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.model.Feature;
import org.lotka.api.scheme.Order;
import org.lotka.api.scheme.Scheme;
import org.lotka.solver.sde.internal.jump.GillespieGenerator;
import org.lotka.solver.sde.internal.loop.Processor;
import org.lotka.solver.sde.internal.propagate.PathGenerator;
import org.lotka.solver.sde.internal.propagate.SdeGenerator;
import org.lotka.solver.sde.internal.scheme.StochasticRosenbrock;
import org.lotka.solver.sde.internal.step.SdeTerms;

/** An ecosystem and a scheme, ready to be simulated. It is immutable, so threads may share it. */
public final class Simulator {
  /** Enough lanes to hide the cost of a call, and few enough to stay in the first-level cache. */
  public static final int EFFICIENT_LANES = 256;

  /** What {@link #of} handles. */
  public static final Set<Feature> FEATURES =
      Set.of(
          Feature.SWITCHES,
          Feature.INPUTS,
          Feature.EVENTS,
          Feature.DELAYS,
          Feature.REACTIONS,
          Feature.SIGNED_VARIABLES,
          Feature.CORRELATED_NOISE);

  /** What {@link #ofIndividuals} handles. */
  public static final Set<Feature> INDIVIDUAL_FEATURES =
      Set.of(
          Feature.SWITCHES,
          Feature.INPUTS,
          Feature.EVENTS,
          Feature.REACTIONS,
          Feature.CORRELATED_NOISE);

  private final PathGenerator generator;
  private final boolean withCeiling;

  private Simulator(PathGenerator generator, boolean withCeiling) {
    this.generator = generator;
    this.withCeiling = withCeiling;
  }

  /** With the leapfrog for two species in logarithms under additive noise, and else with Heun. */
  public static Simulator of(Ecosystem ecosystem) {
    SdeTerms terms = new SdeTerms(Dynamics.of(ecosystem));
    return new Simulator(new SdeGenerator(terms, SdeGenerator.defaultScheme(terms)), true);
  }

  public static Simulator of(Ecosystem ecosystem, Scheme scheme) {
    return new Simulator(new SdeGenerator(new SdeTerms(Dynamics.of(ecosystem)), scheme), true);
  }

  /** With the linearly implicit scheme, whose long steps need a {@link TimeScaleSeparation}. */
  public static Simulator implicit(Ecosystem ecosystem) {
    return of(ecosystem, new StochasticRosenbrock());
  }

  /**
   * The reactions themselves, individual by individual, by Gillespie's algorithm. Every coordinate
   * is a count, and a start is rounded to whole numbers.
   */
  public static Simulator ofIndividuals(Ecosystem ecosystem) {
    return new Simulator(new GillespieGenerator(ecosystem), true);
  }

  /** Sentences for the user on what this JVM or processor lacks for full speed; usually none. */
  public static List<String> shortcomings() {
    List<String> lacks = new ArrayList<>();
    if (!Processor.hasVectorModule()) {
      lacks.add(
          "This Java lacks the module jdk.incubator.vector, so simulation is about ten times slower."
              + " The numbers are the same.");
    }
    if (!Processor.hasFma()) {
      lacks.add(
          "This processor or Java lacks fused multiply-add (FMA), so simulation is slower, and a seed"
              + " gives slightly different numbers than on other machines.");
    }
    return lacks;
  }

  /** The equations in the coordinates that the blocks use. */
  public Dynamics dynamics() {
    return generator.dynamics();
  }

  /** Why its paths would be wrong, as a clause, if they would. */
  public Optional<String> obstacle() {
    return generator.obstacle();
  }

  /** Whether the law of its paths is the same at any step. */
  public boolean isExact() {
    return generator.isExact();
  }

  /**
   * The work in unit time at some densities and a time, beyond that of the steps themselves, in
   * plain steps.
   */
  public double cost(double[] densities, double time) {
    return generator.cost(densities, time);
  }

  /**
   * The same, but a logarithm goes on past the ceiling of 1e70 wherever the equations need only
   * that logarithm. Its density may then be infinite, so this is for first passages and not for
   * sums.
   */
  public Simulator withoutCeiling() {
    return new Simulator(generator, false);
  }

  /** Whether its paths are those of whole individuals. It then has no {@link #scheme}. */
  public boolean countsIndividuals() {
    return generator.scheme().isEmpty();
  }

  public boolean isImplicit() {
    return generator.scheme().filter(StochasticRosenbrock.class::isInstance).isPresent();
  }

  public Scheme scheme() {
    return generator.scheme().orElseThrow();
  }

  /** The scheme's order on this ecosystem. The strong one assumes that the noises commute. */
  public Order order() {
    return generator.order();
  }

  /** A block whose lanes have yet to be started. Making one takes a fraction of a millisecond. */
  public PathBlock block(int lanes, long seed) {
    return new PathBlock(lanes, seed, random -> generator.newPropagator(random, withCeiling));
  }

  /**
   * A block whose paths feel the same noise as those of a plain {@link #block} with half the step.
   * The difference between the two shows the error of the step, with little sampling error.
   */
  public PathBlock coarseBlock(int lanes, long seed) {
    PathBlock block = block(lanes, seed);
    block.reset(seed, true);
    return block;
  }
}

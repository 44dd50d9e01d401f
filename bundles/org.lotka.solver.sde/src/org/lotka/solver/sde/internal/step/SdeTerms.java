package org.lotka.solver.sde.internal.step;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotka.algebra.Constant;
import org.lotka.algebra.Expression;
import org.lotka.algebra.Function;
import org.lotka.algebra.PowerFactor;
import org.lotka.algebra.Symbol;
import org.lotka.algebra.Unary;
import org.lotka.api.model.Dynamics;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.model.Event;
import org.lotka.api.noise.Calculus;
import org.lotka.api.noise.ColouredNoise;
import org.lotka.api.noise.ImpulseNoise;
import org.lotka.api.noise.WhiteNoise;
import org.lotka.dynamics.ExtendedRange;
import org.lotka.dynamics.TimeStructure;

/**
 * An ecosystem's dynamics, sorted by how each noise has to be stepped.
 *
 * <p>A coloured noise that enters linearly is an increment like white noise. One that does not is
 * held at its value half way through the step, and its increment is what that leaves of its
 * integral.
 */
public final class SdeTerms {
  private final Dynamics dynamics;
  private final TimeStructure timeStructure;
  private final List<List<Expression>> responses;
  private final Set<String> symbolsInJumps;
  private final Set<Integer> held;
  private final List<Integer> stepped;
  private final List<List<Integer>> reachingZero;
  private final boolean additive;
  private final boolean total;
  private final boolean nonLipschitz;

  public SdeTerms(Dynamics dynamics) {
    this.dynamics = dynamics;
    timeStructure = TimeStructure.of(dynamics);
    List<List<Expression>> forced = noises().mapToObj(dynamics::forcedResponse).toList();
    symbolsInJumps =
        IntStream.range(0, dimension())
            .mapToObj(dynamics::velocity)
            .flatMap(velocity -> velocity.symbolsInJumps().stream())
            .collect(Collectors.toSet());
    Set<String> nonlinear = new HashSet<>(symbolsInJumps);
    forced.forEach(response -> response.forEach(each -> nonlinear.addAll(each.symbols())));
    held =
        noises()
            .filter(j -> isColoured(j) && nonlinear.contains(Dynamics.input(j)))
            .boxed()
            .collect(Collectors.toSet());
    ExtendedRange range = extendedRange(dynamics);
    responses =
        noises()
            .mapToObj(j -> isColoured(j) ? dynamics.response(j) : forced.get(j))
            .map(response -> response.stream().map(range::rewrite).toList())
            .toList();
    stepped = noises().filter(j -> !isImpulse(j)).boxed().toList();
    reachingZero = IntStream.range(0, dimension()).mapToObj(this::findNoisesReachingZero).toList();
    additive =
        held.isEmpty()
            && stepped.stream()
                .flatMap(j -> responses.get(j).stream())
                .allMatch(Constant.class::isInstance);
    nonLipschitz =
        noises()
            .filter(this::isWhite)
            .anyMatch(j -> isSteepAtZero(j) || !speciesInJumps(j).isEmpty());
    total = IntStream.range(0, dimension()).mapToObj(dynamics::velocity).allMatch(signs()::isTotal);
  }

  /** For ratios of the densities, present and lagged, whose logarithms every scope knows. */
  static ExtendedRange extendedRange(Dynamics dynamics) {
    Stream<String> present =
        IntStream.range(0, dynamics.species().size())
            .filter(dynamics::isLogarithmic)
            .mapToObj(dynamics.species()::get);
    Stream<String> lagged =
        dynamics.delays().stream()
            .filter(delay -> dynamics.isLogarithmic(delay.species()))
            .map(Dynamics.Delay::symbol);
    return new ExtendedRange(
        Stream.concat(present, lagged)
            .collect(
                Collectors.toMap(name -> name, name -> Function.LOG.of(Expression.symbol(name)))));
  }

  public Dynamics dynamics() {
    return dynamics;
  }

  public TimeStructure timeStructure() {
    return timeStructure;
  }

  /** Whether the equations jump as a species passes some threshold. */
  public boolean hasThresholds() {
    return dynamics.species().stream().anyMatch(symbolsInJumps::contains);
  }

  /** Whether they jump with anything but the time, whose jumps no step crosses. */
  public boolean isDiscontinuous() {
    return !Set.of(Ecosystem.TIME).containsAll(symbolsInJumps);
  }

  /** The species at whose thresholds the strength of a noise jumps. */
  public List<String> speciesInJumps(int noise) {
    Set<String> jumping = new HashSet<>();
    responses.get(noise).forEach(response -> jumping.addAll(response.symbolsInJumps()));
    return dynamics.species().stream().filter(jumping::contains).toList();
  }

  /**
   * The species in logarithms whose densities the equations never need, and which so cannot
   * overflow.
   */
  public Set<Integer> speciesWithoutCeiling() {
    Set<String> needed = new HashSet<>();
    Stream.concat(drift(Calculus.ITO).stream(), responses.stream().flatMap(List::stream))
        .map(
            term ->
                term.rewrite(
                    node -> isLogarithmOfSymbol(node) ? Expression.symbol("log#" + node) : node))
        .forEach(term -> needed.addAll(term.symbols()));
    dynamics.delays().forEach(delay -> needed.add(dynamics.species().get(delay.species())));
    // An event may scale such a species, but its result for any other must not overflow.
    for (Event event : dynamics.events()) {
      event
          .assignments()
          .forEach(
              (name, formula) ->
                  formula.symbols().stream()
                      .filter(
                          symbol ->
                              !symbol.equals(name)
                                  || PowerFactor.of(formula, name).rest().symbols().contains(name))
                      .forEach(needed::add));
    }
    return IntStream.range(0, dimension())
        .filter(i -> dynamics.isLogarithmic(i) && !needed.contains(dynamics.species().get(i)))
        .boxed()
        .collect(Collectors.toSet());
  }

  /** Whether every white and coloured noise moves each coordinate by a fixed multiple of itself. */
  public boolean isAdditive() {
    return additive;
  }

  /**
   * Whether a white noise has an infinite slope, as square-root noise has at zero and any at a
   * threshold. Corrections that rest on that slope then do harm, so all white noise is taken at the
   * start of the step, as Ito's.
   */
  public boolean isNonLipschitz() {
    return nonLipschitz;
  }

  /** Whether the equations have a value at all densities, so that only an escape ends a path. */
  public boolean isTotal() {
    return total;
  }

  SignAnalysis signs() {
    Set<String> positive = new HashSet<>();
    IntStream.range(0, dimension())
        .filter(i -> !dynamics.isSigned(i))
        .forEach(i -> positive.add(dynamics.species().get(i)));
    dynamics.delays().stream()
        .filter(delay -> !dynamics.isSigned(delay.species()))
        .forEach(delay -> positive.add(delay.symbol()));
    return new SignAnalysis(positive);
  }

  /** Whether a species is a population that is kept as its density. */
  boolean canReachZero(int species) {
    return !dynamics.isLogarithmic(species) && !dynamics.isSigned(species);
  }

  int dimension() {
    return dynamics.species().size();
  }

  IntStream noises() {
    return IntStream.range(0, dynamics.noises().size());
  }

  /** The noises that a scheme sees. Impulses are applied around its step. */
  List<Integer> steppedNoises() {
    return stepped;
  }

  List<Expression> drift(Calculus reading) {
    ExtendedRange range = extendedRange(dynamics);
    List<Expression> forced = dynamics.forcedDrift(nonLipschitz ? Calculus.ITO : reading);
    return forced.stream().map(this::withHeldNoisesOnly).map(range::rewrite).toList();
  }

  /** A coordinate's own right-hand side, without increments or any correction for them. */
  Expression rate(int coordinate) {
    return extendedRange(dynamics).rewrite(withHeldNoisesOnly(dynamics.velocity(coordinate)));
  }

  Expression response(int noise, int coordinate) {
    return responses.get(noise).get(coordinate);
  }

  /**
   * The white noises that can carry a species to zero, as they dwindle more slowly than it does.
   */
  List<Integer> noisesReachingZero(int species) {
    return reachingZero.get(species);
  }

  public boolean noiseCanReachZero(int species) {
    return !noisesReachingZero(species).isEmpty();
  }

  /** Whether it has such noises, and all of them vanish at zero. */
  boolean hasSquareRootNoise(int species) {
    return !noisesReachingZero(species).isEmpty()
        && noisesReachingZero(species).stream().allMatch(noise -> powerAtZero(noise, species) > 0);
  }

  double intensity(int noise) {
    return dynamics.noises().get(noise) instanceof WhiteNoise white ? white.intensity() : 0;
  }

  boolean isHeld(int noise) {
    return held.contains(noise);
  }

  boolean isWhite(int noise) {
    return dynamics.noises().get(noise) instanceof WhiteNoise;
  }

  boolean isColoured(int noise) {
    return dynamics.noises().get(noise) instanceof ColouredNoise;
  }

  boolean isImpulse(int noise) {
    return dynamics.noises().get(noise) instanceof ImpulseNoise;
  }

  private Expression withHeldNoisesOnly(Expression expression) {
    Map<String, Double> zeros = new HashMap<>();
    noises().filter(j -> !isHeld(j)).forEach(j -> zeros.put(Dynamics.input(j), 0.0));
    return expression.bind(zeros);
  }

  private static boolean isLogarithmOfSymbol(Expression node) {
    return node instanceof Unary unary
        && unary.function() == Function.LOG
        && unary.argument() instanceof Symbol;
  }

  private List<Integer> findNoisesReachingZero(int species) {
    return noises()
        .filter(j -> isWhite(j) && canReachZero(species) && powerAtZero(j, species) < 1)
        .boxed()
        .toList();
  }

  private double powerAtZero(int noise, int species) {
    return PowerFactor.of(response(noise, species), dynamics.species().get(species)).exponent();
  }

  private boolean isSteepAtZero(int noise) {
    return responses.get(noise).stream()
        .flatMap(
            response ->
                response.symbols().stream()
                    .filter(this::isDensity)
                    .map(name -> PowerFactor.of(response, name)))
        .anyMatch(factor -> factor.exponent() != 0 && factor.exponent() < 1);
  }

  private boolean isDensity(String symbol) {
    int species = dynamics.species().indexOf(symbol);
    return species >= 0 && !dynamics.isLogarithmic(species);
  }
}

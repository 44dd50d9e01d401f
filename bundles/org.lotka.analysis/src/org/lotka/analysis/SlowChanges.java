package org.lotka.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.lotka.algebra.Evaluator;
import org.lotka.algebra.Expression;
import org.lotka.api.model.Dynamics;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.noise.Calculus;

/** How long an ecosystem's slowest changes take. The species' units do not matter. */
final class SlowChanges {
  /** A rate below this share of the fastest is rounding, as along a line of equilibria. */
  private static final double NEUTRAL_SHARE = 1e-7;

  /** How far a logarithm is taken to travel when there is no telling where it will end. */
  private static final double UNKNOWN_DISTANCE = 2;

  private final int size;
  private final Evaluator driftAndSlopes;
  private final Optional<double[]> equilibrium;
  private final List<Complex> modes;

  SlowChanges(Ecosystem ecosystem) {
    Dynamics dynamics = Dynamics.inDensities(ecosystem.withoutNoise());
    size = dynamics.species().size();
    List<Expression> drift = dynamics.drift(Calculus.ITO);
    Stream<Expression> slopes =
        drift.stream().flatMap(rate -> species().mapToObj(k -> dynamics.slope(rate, k)));
    driftAndSlopes =
        Evaluator.of(
            Stream.concat(drift.stream(), slopes)
                .map(each -> each.bind(Map.of(Ecosystem.TIME, 0.0)))
                .toList(),
            dynamics.species());
    equilibrium = ecosystem.coexistence().toOptional();
    modes = equilibrium.map(state -> Modes.of(jacobian(state))).orElse(List.of());
  }

  /** The longest of the modes' times and the species' journeys from these starts; or 0. */
  double time(List<double[]> starts) {
    double fastest = modes.stream().mapToDouble(Complex::abs).max().orElse(0);
    DoubleStream ofModes =
        modes.stream()
            .filter(mode -> mode.abs() > NEUTRAL_SHARE * fastest)
            .mapToDouble(SlowChanges::time);
    DoubleStream ofJourneys =
        starts.stream().flatMapToDouble(start -> species().mapToDouble(i -> halfJourney(i, start)));
    return DoubleStream.concat(ofModes, ofJourneys).filter(Double::isFinite).max().orElse(0);
  }

  /** The time in which a mode fades by a factor e or, if it turns or grows, half its period. */
  private static double time(Complex mode) {
    return (mode.getImaginary() == 0 && mode.getReal() < 0 ? 1 : Math.PI) / mode.abs();
  }

  /** A species far from its equilibrium returns at its own pace, however fast the modes are. */
  private double halfJourney(int species, double[] start) {
    // The start alone may mislead: a species may only be waiting for another that is still rare.
    double usualPace = pace(species, equilibrium.orElseGet(() -> alone(species, start)));
    return usualPace > 0
        ? distance(species, start) / 2 / Math.max(usualPace, pace(species, start))
        : 0;
  }

  private double distance(int species, double[] start) {
    boolean repels = modes.stream().anyMatch(mode -> mode.getReal() > NEUTRAL_SHARE * mode.abs());
    return equilibrium
        .map(state -> Math.abs(Math.log(start[species] / state[species])))
        .map(distance -> repels ? Math.max(distance, UNKNOWN_DISTANCE) : distance)
        .orElse(UNKNOWN_DISTANCE);
  }

  /** The species' growth per head, or what a change in every logarithm would make it. */
  private double pace(int species, double[] state) {
    double perHead = driftAndSlopes.evaluate(state)[species] / state[species];
    return Math.max(
        Math.abs(perHead), Arrays.stream(jacobian(state)[species]).map(Math::abs).sum());
  }

  /** With each species measured in its own density. */
  private double[][] jacobian(double[] state) {
    double[] values = driftAndSlopes.evaluate(state);
    double[][] jacobian = new double[size][size];
    species()
        .forEach(
            i -> Arrays.setAll(jacobian[i], k -> values[(i + 1) * size + k] * state[k] / state[i]));
    return jacobian;
  }

  private double[] alone(int species, double[] state) {
    return species().mapToDouble(k -> k == species ? state[k] : 0).toArray();
  }

  private IntStream species() {
    return IntStream.range(0, size);
  }
}

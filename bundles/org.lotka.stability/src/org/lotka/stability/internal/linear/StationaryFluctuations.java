package org.lotka.stability.internal.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.lotka.api.Finding;
import org.lotka.api.analysis.Question;
import org.lotka.dynamics.LargeCommunity;
import org.lotka.dynamics.LyapunovEquation;
import org.lotka.solver.ode.attractor.Attractor;
import org.lotka.solver.ode.attractor.AttractorSurvey;
import org.lotka.solver.ode.equilibrium.Equilibrium;
import org.lotka.stability.internal.linear.AdaptiveGaussLegendre.Node;

/** The lasting small fluctuations about a stable equilibrium. */
final class StationaryFluctuations {
  /** After this many relaxation times the covariance has settled to rounding error. */
  private static final double RELAXATIONS = 60;

  /** Densities fall at least as 1/w^2, so little lies beyond this multiple of the fastest rate. */
  private static final double FREQUENCY_REACH = 1e7;

  /** No peak lies beyond this multiple of it, and no figure reaches so far. */
  private static final double DRAWN_REACH = 100;

  /** Each moment of the next order settles a step after those that drive it. */
  private static final int EXPANSION_STEPS = 3;

  private final Linearisation system;
  private final Equilibrium centre;
  private final double[] jacobian;
  private final TransferFunction ofAllNoises;
  private final Covariance covariance;

  private StationaryFluctuations(Linearisation system, Equilibrium centre) {
    this.system = system;
    this.centre = centre;
    jacobian = system.jacobian(0, centre.densities());
    ofAllNoises = transfer(system.sources());
    covariance = settledCovariance();
  }

  /** About the equilibrium that the study's start reaches without noise. */
  static Finding<StationaryFluctuations> of(Question question) {
    return Linearisation.of(question.ecosystem())
        .flatMap(system -> equilibrium(question, system).flatMap(state -> around(state, system)));
  }

  private static Finding<double[]> equilibrium(Question question, Linearisation system) {
    if (!system.dynamics().isAutonomous()) {
      return Finding.missing(
          "the equations hold the time, so there is no equilibrium to linearise at");
    }
    Optional<Attractor> reached =
        question
            .start()
            .toOptional()
            .filter(start -> !question.initial().isEmpty())
            .flatMap(start -> AttractorSurvey.of(system.mean(), start).reached());
    if (reached.isEmpty()) {
      return system.mean().coexistence();
    }
    return reached.get().kind() == Attractor.Kind.EQUILIBRIUM && !reached.get().lacksASpecies()
        ? Finding.of(reached.get().centre())
        : Finding.missing(
            "without noise the start leads to "
                + reached.get().description(system.species())
                + ", and linear theory needs a stable equilibrium of all the species");
  }

  private static Finding<StationaryFluctuations> around(double[] state, Linearisation system) {
    Equilibrium centre = Equilibrium.at(system.field(), state);
    if (centre.isOnThreshold()) {
      return Finding.missing("the equilibrium lies on a switch, which has no slope to linearise");
    }
    if (!centre.isStable()) {
      return Finding.missing(
          "the equilibrium is not stable (its type is "
              + centre.type()
              + "), so linear theory has no lasting fluctuations about it");
    }
    double[] responses =
        system.sources().stream()
            .flatMapToDouble(source -> Arrays.stream(source.responseAt(0, state)))
            .toArray();
    if (!Arrays.stream(responses).allMatch(Double::isFinite)) {
      return Finding.missing("a noise's factor has no finite value at the equilibrium");
    }
    if (Arrays.stream(responses).allMatch(response -> response == 0)) {
      return Finding.missing("no noise acts at the equilibrium");
    }
    StationaryFluctuations found = new StationaryFluctuations(system, centre);
    return system
        .switches()
        .reached(0, state, found.covariance.variances(), system.switches().sides(0, state))
        .<Finding<StationaryFluctuations>>map(Finding::missing)
        .orElse(Finding.of(found));
  }

  Equilibrium centre() {
    return centre;
  }

  boolean isSigned(int variable) {
    return system.isSigned(variable);
  }

  Covariance covariance() {
    return covariance;
  }

  CoefficientOfVariation spread() {
    return CoefficientOfVariation.largest(system, centre.densities(), covariance.variances());
  }

  Optional<TruncationError> error() {
    return system
        .expansion()
        .map(
            next -> {
              double slowest =
                  system.coloured().stream()
                      .mapToDouble(source -> source.lorentzian().width())
                      .reduce(-centre.growthRate(), Math::min);
              for (int step = 0; step < EXPANSION_STEPS; step++) {
                next.advance(0, centre.densities(), RELAXATIONS / slowest);
              }
              return TruncationError.inLaw(system, centre.densities(), next, centre.fastestRate());
            });
  }

  /** The Lyapunov equation for the noises without memory, and the cross-spectra for the others. */
  private Covariance settledCovariance() {
    double[] state = centre.densities();
    LyapunovEquation settling = new LyapunovEquation(jacobian, RELAXATIONS / -centre.growthRate());
    Covariance sum =
        new Covariance(state.length, settling.gain(system.diffusion(0, state).entries(), 2));
    List<NoiseInput> coloured = system.coloured();
    TransferFunction transfer = transfer(coloured);
    for (Node node :
        coloured.isEmpty() ? List.<Node>of() : frequencies(coloured, FREQUENCY_REACH)) {
      transfer
          .at(node.at())
          .addCospectra(inputs(coloured, node.at(), node.weight() / Math.PI), sum);
    }
    return sum;
  }

  /** Each species' spectral density at an angular frequency. */
  double[] densities(double frequency) {
    return densities(ofAllNoises, system.sources(), frequency);
  }

  double density(double frequency, int species) {
    return ofAllNoises.at(frequency, species).power(0, inputs(system.sources(), frequency, 1));
  }

  /** Rising frequencies, which lie close together wherever a spectrum has detail. */
  double[] frequencies() {
    return frequencies(system.sources(), isLarge() ? DRAWN_REACH : FREQUENCY_REACH).stream()
        .mapToDouble(Node::at)
        .toArray();
  }

  /** Whether each frequency is costly enough to choose them with care. */
  private boolean isLarge() {
    return centre.densities().length > LargeCommunity.FEW_SPECIES;
  }

  private TransferFunction transfer(List<NoiseInput> sources) {
    return new TransferFunction(
        jacobian,
        sources.stream().map(source -> source.responseAt(0, centre.densities())).toList());
  }

  private static double[] inputs(List<NoiseInput> sources, double frequency, double weight) {
    return sources.stream()
        .mapToDouble(source -> weight * source.spectrum().density(frequency))
        .toArray();
  }

  private static double[] densities(
      TransferFunction transfer, List<NoiseInput> sources, double frequency) {
    TransferFunction.Gains gains = transfer.at(frequency);
    double[] inputs = inputs(sources, frequency, 1);
    return IntStream.range(0, gains.real().length)
        .mapToDouble(i -> gains.power(i, inputs))
        .toArray();
  }

  private List<Node> frequencies(List<NoiseInput> sources, double reach) {
    DoubleStream paces =
        sources.stream()
            .mapToDouble(NoiseInput::pace)
            .filter(pace -> pace > 0 && Double.isFinite(pace));
    double[] rates =
        DoubleStream.concat(centre.eigenvalues().stream().mapToDouble(Complex::abs), paces)
            .sorted()
            .toArray();
    // A mode that fades within a turn makes no narrow peak, and a community has dozens.
    DoubleStream resonances =
        centre.eigenvalues().stream()
            .filter(value -> !isLarge() || Math.abs(value.getImaginary()) > -value.getReal())
            .mapToDouble(value -> Math.abs(value.getImaginary()));
    DoubleStream spread =
        AdaptiveGaussLegendre.widening(rates[0] / 16, reach * rates[rates.length - 1]);
    double[] edges =
        DoubleStream.concat(DoubleStream.of(0), DoubleStream.concat(resonances, spread))
            .sorted()
            .distinct()
            .toArray();
    TransferFunction transfer = transfer(sources);
    return AdaptiveGaussLegendre.resolving(
        frequency -> relativePower(densities(transfer, sources, frequency)), edges);
  }

  private double relativePower(double[] densities) {
    double[] state = centre.densities();
    return IntStream.range(0, state.length)
        .mapToDouble(
            i -> densities[i] / (isSigned(i) ? 1 + state[i] * state[i] : state[i] * state[i]))
        .sum();
  }
}

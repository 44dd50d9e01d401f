package org.lotka.montecarlo.internal.ensemble;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lotka.algebra.Constant;
import org.lotka.algebra.Expression;
import org.lotka.algebra.Function;
import org.lotka.algebra.Operator;
import org.lotka.algebra.PowerFactor;
import org.lotka.api.Numbers;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.model.Dynamics;
import org.lotka.api.noise.Calculus;
import org.lotka.api.result.Answer;
import org.lotka.api.result.Note;
import org.lotka.api.setting.Setting;
import org.lotka.dynamics.CharacteristicRates;
import org.lotka.dynamics.LargeCommunity;
import org.lotka.dynamics.TimeStructure;
import org.lotka.montecarlo.internal.statistics.BinScale;
import org.lotka.solver.sde.Simulator;

/**
 * A question made ready for simulation.
 *
 * @param centre the coexistence equilibrium, or the start if there is none
 * @param costOfRates the work of finding all rates once, in plain steps; above 1 only in a food web
 * @param cost the work in unit time beyond that of the steps themselves, in plain steps
 */
public record SimulationSetup(
    Question question,
    Simulator simulator,
    double[] start,
    double[] centre,
    CharacteristicRates scales,
    TimeStructure time,
    double costOfRates,
    double cost) {
  /** The engine holds the logarithm of an absent species below this. */
  static final double ABSENT = -1e11;

  private static final double USUAL_PRECISION = 0.005;

  /** The worst of a large community's hundreds of statistics must meet it. */
  private static final double COMMUNITY_PRECISION = 0.02;

  /** The steps of the self-competition model, with two noises, that take a few seconds. */
  private static final double USUAL_BUDGET = 6e8;

  private static final double ROUGH_SHRINKING = 2;
  private static final double USUAL_SIZE = 4;

  /** The interactions that cost about one such step; tuned on a dense web of a hundred species. */
  private static final double LINKS_PER_STEP = 50;

  private static final double SECOND_ORDER_STRETCH = 2.5;

  public Dynamics dynamics() {
    return simulator.dynamics();
  }

  public boolean isDeterministic() {
    return dynamics().noises().isEmpty();
  }

  public <T> Optional<T> given(Setting<T> setting) {
    return question.settings().find(setting);
  }

  /** The relative standard error to aim at. */
  public double precision() {
    return given(Simulation.PRECISION).orElse(isLarge() ? COMMUNITY_PRECISION : USUAL_PRECISION);
  }

  /** The same for the step's error, which a large community's shorter run does not excuse. */
  public double stepPrecision() {
    return given(Simulation.PRECISION).orElse(USUAL_PRECISION);
  }

  /** Whether it has so many species that unset keys ask for an overview. */
  public boolean isLarge() {
    return start.length > LargeCommunity.FEW_SPECIES;
  }

  /**
   * How many steps, over all paths, automatic choices may cost. It counts steps, not seconds, so
   * that a slower machine gives the same numbers.
   */
  public double budget() {
    double size = Math.max(1, (start.length + dynamics().noises().size()) / USUAL_SIZE);
    return USUAL_BUDGET / (Math.max(size, costOfRates) + cost * scales.step());
  }

  /** A first step for timing events. Near zero, square-root noise needs a shorter one. */
  public double stepForEvents() {
    return scales.step() / (simulator.order().strong() < 1 ? ROUGH_SHRINKING : 1);
  }

  /** A first step for smooth averages, for which a scheme of second order can afford a long one. */
  public double stepForAverages() {
    return scales.step() * (simulator.order().weak() >= 2 ? SECOND_ORDER_STRETCH : 1);
  }

  /** The time scales, with the fastest rate also taken at some states that paths were seen in. */
  public CharacteristicRates scalesVisiting(List<double[]> states) {
    List<double[]> all = new ArrayList<>(List.of(centre, start));
    all.addAll(states);
    return CharacteristicRates.of(dynamics(), all);
  }

  public Stepping stepping(Substream substream, double step) {
    return new Stepping(
        simulator, start, substream.seed(question.seed()), step, Stepping.Refinement.OWN);
  }

  public List<Expression> densities() {
    return dynamics().species().stream().map(Expression::symbol).toList();
  }

  /** The same with no ceiling on the logarithms, for work that sums no densities. */
  public SimulationSetup withoutCeiling() {
    return new SimulationSetup(
        question, simulator.withoutCeiling(), start, centre, scales, time, costOfRates, cost);
  }

  SimulationSetup with(Simulator other, CharacteristicRates followed) {
    return new SimulationSetup(question, other, start, centre, followed, time, costOfRates, cost);
  }

  SimulationSetup withCost(double found) {
    return new SimulationSetup(
        question, simulator, start, centre, scales, time, costOfRates, found);
  }

  /** Why paths cannot be followed for so long, if a measured input ends before then. */
  public Optional<String> pastInputs(double duration) {
    return Optional.of(time.end())
        .filter(end -> duration > end + TimeStructure.margin(end))
        .map(
            end ->
                "a measured input ends at time %s, but the paths must reach %s"
                    .formatted(Numbers.brief(end), Numbers.brief(duration)));
  }

  /** A formula of the dynamics, with each delayed species at its present value. */
  public Expression undelayed(Expression formula) {
    Map<String, Expression> present = new HashMap<>();
    dynamics()
        .delays()
        .forEach(delay -> present.put(delay.symbol(), densities().get(delay.species())));
    return formula.substitute(present);
  }

  public BinScale binScale(int species) {
    if (simulator.countsIndividuals()) {
      return BinScale.COUNTS;
    }
    return dynamics().isSigned(species) ? BinScale.LINEAR : BinScale.LOGARITHMIC;
  }

  /** A species on its bins' scale. A logarithm is minus infinity only when it is truly absent. */
  public Expression binned(int species) {
    if (dynamics().isSigned(species)) {
      return densities().get(species);
    }
    Expression logarithm = Function.LOG.of(densities().get(species));
    return dynamics().isLogarithmic(species)
            && (start[species] == 0 || isMortal(dynamics(), species))
        ? logarithm.plus(Function.LOG.of(Operator.GREATER.of(logarithm, Expression.of(ABSENT))))
        : logarithm;
  }

  /** Whether a population can reach zero. One that is kept as a logarithm needs an event for it. */
  public static boolean isMortal(Dynamics dynamics, int species) {
    String name = dynamics.species().get(species);
    return dynamics.isLogarithmic(species)
        ? dynamics.events().stream()
            .map(event -> event.assignments().getOrDefault(name, Expression.ONE))
            .anyMatch(
                value ->
                    !(PowerFactor.of(value, name).rest() instanceof Constant factor
                        && factor.value() > 0))
        : !dynamics.isSigned(species);
  }

  /** Whether individuals of a species arrive at a steady rate even when every species is absent. */
  public boolean hasImmigration(int species) {
    Map<String, Double> empty = new HashMap<>();
    dynamics().species().forEach(name -> empty.put(name, 0.0));
    return simulator.countsIndividuals()
        && dynamics().drift(Calculus.ITO).get(species).bind(empty) instanceof Constant inflow
        && inflow.value() > 0;
  }

  /** Records a value as chosen, unless the study gave it. */
  public <T> void record(Setting<T> setting, T value, Answer.Builder answer) {
    if (given(setting).isEmpty()) {
      answer.chose(setting, value);
    }
  }

  /** Records the scheme, and passes on what the engine lacks on this machine. */
  public void recordEngine(Answer.Builder answer) {
    if (!simulator.countsIndividuals()) {
      record(Simulation.SCHEME, simulator.scheme().name(), answer);
    }
    Simulator.shortcomings().forEach(lack -> answer.add(Note.remark(lack)));
  }

  static SimulationSetup of(Question question, Simulator simulator, double[] start) {
    double[] centre = question.ecosystem().coexistence().toOptional().orElse(start);
    return new SimulationSetup(
        question,
        simulator,
        start,
        centre,
        CharacteristicRates.of(simulator.dynamics(), List.of(centre, start)),
        TimeStructure.of(simulator.dynamics()),
        Math.max(1, LargeCommunity.links(question.ecosystem()) / LINKS_PER_STEP),
        0);
  }
}

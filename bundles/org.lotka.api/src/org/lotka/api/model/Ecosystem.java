package org.lotka.api.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lotka.api.Finding;

/** Equations, the values of their parameters and their noise, whether from a model or typed. */
public record Ecosystem(
    List<Equation> equations,
    List<Parameter> parameters,
    List<Forcing> forcings,
    Optional<ReferenceOrbits> referenceOrbits) {

  /** The symbol for the time. */
  public static final String TIME = "t";

  public Ecosystem {
    equations = List.copyOf(equations);
    parameters = List.copyOf(parameters);
    forcings = List.copyOf(forcings);
  }

  /** A model at its defaults, with no noise. */
  public static Ecosystem of(Model model) {
    return new Ecosystem(model.equations(), model.parameters(), List.of(), model.referenceOrbits());
  }

  public List<String> species() {
    return equations.stream().map(Equation::species).toList();
  }

  /** The parameters' values by name, in their order. */
  public Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    parameters.forEach(parameter -> values.put(parameter.name(), parameter.value()));
    return Collections.unmodifiableMap(values);
  }

  /** This ecosystem with a parameter changed, or added if it is new. */
  public Ecosystem with(String name, double value) {
    List<Parameter> changed = new ArrayList<>(parameters);
    changed.replaceAll(known -> known.name().equals(name) ? known.withValue(value) : known);
    if (!values().containsKey(name)) {
      changed.add(Parameter.free(name, value));
    }
    return new Ecosystem(equations, changed, forcings, referenceOrbits);
  }

  public Ecosystem with(Forcing forcing) {
    List<Forcing> more = new ArrayList<>(forcings);
    more.add(forcing);
    return new Ecosystem(equations, parameters, more, referenceOrbits);
  }

  public Ecosystem withoutNoise() {
    return new Ecosystem(equations, parameters, List.of(), referenceOrbits);
  }

  /**
   * The densities at which all species are present and, without noise, none changes. Of several, it
   * is the one that is no saddle and has most of the last species. The time is held at 0.
   */
  public Finding<double[]> coexistence() {
    return Coexistence.of(this);
  }

  /**
   * Whether the equations are linear in this one of the {@link #forcings()}, and never multiply it
   * by another that is white or impulsive. White noise and impulses have no meaning otherwise.
   */
  public boolean entersLinearly(int forcing) {
    return new ForcedRates(this, forcings).isLinearIn(forcing);
  }
}

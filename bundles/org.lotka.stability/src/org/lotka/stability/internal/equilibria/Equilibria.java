package org.lotka.stability.internal.equilibria;

import org.lotka.api.analysis.Analysis;
import org.lotka.stability.internal.EquilibriumAnalysis;
import org.osgi.service.component.annotations.Component;

/** Where the populations can rest, and whether they return there. */
@Component(service = Analysis.class)
public final class Equilibria implements EquilibriumAnalysis {
  static final String NAME = "equilibria";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "The states at which the populations rest without noise, and their stability.";
  }
}

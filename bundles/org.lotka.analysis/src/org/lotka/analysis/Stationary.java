package org.lotka.analysis;

import java.util.List;
import java.util.Optional;
import org.lotka.api.analysis.Analysis;
import org.lotka.api.analysis.Question;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Figure.Role;
import org.lotka.api.result.Shape;
import org.lotka.api.setting.Setting;
import org.osgi.service.component.annotations.Component;

/** How the populations are distributed in the long run. */
@Component(service = Analysis.class)
public final class Stationary implements Analysis {
  public static final String NAME = "stationary";

  /** The quantiles that every method reports, after {@code S.mean} and {@code S.variance}. */
  public static final List<Quantile> QUANTILES =
      List.of(new Quantile("q05", 0.05), new Quantile("median", 0.5), new Quantile("q95", 0.95));

  /** A quantity {@code S.suffix}, below which the population spends this share of the time. */
  public record Quantile(String suffix, double share) {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "How the populations are distributed in the long run.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(Energy.BASE);
  }

  @Override
  public Optional<String> obstacle(Question question) {
    return Stationarity.obstacle(question.ecosystem());
  }

  /** The frame for one species' density. Its axes are logarithmic if it is singular at zero. */
  public static Figure marginal(String species, boolean singular) {
    return Figure.of(
            species + "-density",
            "Stationary distribution: " + species,
            Role.DENSITY,
            Axis.species(species),
            Axis.of("probability density"))
        .withScales(singular, singular);
  }

  /** The joint density of the first two species, per unit of each population. */
  public static Figure joint(
      List<String> species, double[] first, double[] second, double[][] density) {
    return Figure.of(
            "joint-density",
            "Stationary joint distribution",
            Role.DENSITY,
            Axis.species(species.get(0)),
            Axis.species(species.get(1)))
        .with(new Shape.Surface(first, second, density, Axis.of("probability density")));
  }

  /** The frame for the density of the {@link Energy}. */
  public static Figure energy() {
    return Figure.of(
        "energy-density",
        "Stationary distribution of the energy",
        Role.DENSITY,
        Axis.of("energy"),
        Axis.of("probability density"));
  }
}

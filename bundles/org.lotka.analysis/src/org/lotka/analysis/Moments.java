package org.lotka.analysis;

import java.util.List;
import java.util.Optional;
import org.lotka.api.analysis.Analysis;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.model.Dynamics;
import org.lotka.api.noise.ColouredNoise;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Figure.Role;
import org.lotka.api.result.Note;
import org.lotka.api.setting.Setting;
import org.osgi.service.component.annotations.Component;

/** How the ensemble's means and spread grow from a common start. */
@Component(service = Analysis.class)
public final class Moments implements Analysis {
  public static final String NAME = "moments";
  public static final String MSD = "msd";
  public static final String MEAN_ENERGY = "energy.mean";

  private static final double DEFAULT_CYCLES = 10;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Means, variances and the mean square displacement over time, from one start.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(Simulation.DURATION, Energy.BASE);
  }

  @Override
  public Optional<String> obstacle(Question question) {
    return question.start().whyMissing();
  }

  /** The time at which every method reports: the study's, or about ten cycles. */
  public static double duration(Question question) {
    return question
        .settings()
        .find(Simulation.DURATION)
        .orElseGet(() -> Cycles.roundSpan(question, DEFAULT_CYCLES));
  }

  /**
   * The caveat of a theory that knows the noises by their spectra alone, if one has a known start.
   */
  public static Optional<Note> warningOfKnownStart(Question question) {
    return Dynamics.inDensities(question.ecosystem()).noises().stream()
        .filter(noise -> noise instanceof ColouredNoise coloured && coloured.hasKnownStart())
        .findFirst()
        .map(
            noise ->
                Note.warning(
                    "All paths start in step with "
                        + noise.description()
                        + ", but this theory starts it at random. Until they have lost step, the real"
                        + " means follow that noise and the real variances differ from these."));
  }

  /** The frame for the means, with each species as a subject. */
  public static Figure means() {
    return overTime("means", "Mean populations", "mean population");
  }

  /** The frame for the variances, with each species as a subject. */
  public static Figure variances() {
    return overTime("variances", "Variances of the populations", "variance");
  }

  public static Figure displacement() {
    return overTime(MSD, "Mean square displacement from equilibrium", "mean square displacement");
  }

  public static Figure meanEnergy() {
    return overTime("mean-energy", "Mean energy", "mean energy");
  }

  private static Figure overTime(String name, String title, String measure) {
    return Figure.of(name, title, Role.TIME_SERIES, Axis.time(), Axis.of(measure));
  }
}

package org.lotka.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lotka.api.analysis.Analysis;
import org.lotka.api.analysis.Mistake;
import org.lotka.api.analysis.Question;
import org.lotka.api.result.Answer;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Figure.Role;
import org.lotka.api.result.Note;
import org.lotka.api.result.Quantity;
import org.lotka.api.setting.Interval;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.Settings;
import org.lotka.api.setting.ValueType;
import org.osgi.service.component.annotations.Component;

/** How long until the ecosystem first reaches a {@link Target}. */
@Component(service = Analysis.class)
public final class FirstPassage implements Analysis {
  public static final String NAME = "first-passage";
  public static final String MEAN_TIME = "mean_time";
  public static final String MEDIAN_TIME = "median_time";
  public static final String PROBABILITY = "probability";
  public static final String CENSORED = "censored";

  public static final Setting<Map<String, Double>> BELOW =
      Setting.optional(
          "below",
          "stop when a species falls to its level",
          new ValueType.Levels(Interval.NON_NEGATIVE));

  public static final Setting<Map<String, Double>> ABOVE =
      Setting.optional(
          "above",
          "stop when a species rises to its level",
          new ValueType.Levels(Interval.POSITIVE));

  public static final Setting<Double> ENERGY =
      Setting.number("energy", "stop when the energy reaches this level", Interval.POSITIVE)
          .orUnset();

  public static final Setting<Double> HORIZON =
      Setting.number("horizon", "also give the probability of arriving by then", Interval.POSITIVE)
          .orUnset();

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "How long until a population first reaches a threshold, such as near-extinction.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(BELOW, ABOVE, ENERGY, HORIZON, Energy.BASE);
  }

  @Override
  public List<Mistake> mistakes(Question question) {
    Settings settings = question.settings();
    boolean hasEnergy = settings.find(ENERGY).isPresent();
    boolean hasLevels =
        Stream.of(BELOW, ABOVE).anyMatch(key -> !settings.find(key).orElse(Map.of()).isEmpty());
    if (hasEnergy && hasLevels) {
      return List.of(new Mistake(ENERGY.key(), "give either energy, or below and above, not both"));
    }
    if (!hasEnergy && !hasLevels) {
      String example = "below = { " + question.ecosystem().species().get(0) + " = 0.01 }";
      return List.of(
          new Mistake(
              BELOW.key(), "a first passage needs below, above or energy, as in " + example));
    }
    return List.of();
  }

  @Override
  public Optional<String> obstacle(Question question) {
    return question.start().flatMap(start -> Target.of(question)).whyMissing();
  }

  /** The answer when the start is already in the target. */
  public static Answer.Builder atOnce(Question question) {
    Answer.Builder answer =
        Answer.builder().add(Quantity.of(MEAN_TIME, 0, 0)).add(Quantity.of(MEDIAN_TIME, 0, 0));
    question.settings().find(HORIZON).ifPresent(any -> answer.add(Quantity.of(PROBABILITY, 1, 0)));
    return answer.add(
        Note.remark("The start is already at or past the threshold, so the time is 0."));
  }

  /** The frame for the distribution function of the time. */
  public static Figure arrivals(Target target) {
    return Figure.of(
        "arrivals",
        "Time until " + target.description(),
        Role.PASSAGE,
        Axis.time(),
        Axis.of("probability of having arrived"));
  }
}

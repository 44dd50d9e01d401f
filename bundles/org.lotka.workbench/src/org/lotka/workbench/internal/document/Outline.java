package org.lotka.workbench.internal.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lotka.algebra.Expression;
import org.lotka.api.analysis.Analysis;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.model.Equation;
import org.lotka.api.model.Model;
import org.lotka.api.model.Parameter;
import org.lotka.api.noise.NoiseType;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.ValueType;
import org.lotka.study.Catalogue;
import org.lotka.study.text.KeyPath;
import org.lotka.study.text.StudyDocument;

/**
 * The names in a study, found at once and whatever its mistakes, from which forms are laid out.
 *
 * @param equations those that can be read
 * @param parameters the model's at their defaults, then the names that formulas use, then the rest
 *     of {@code [parameters]}. All but the model's have the value NaN.
 */
public record Outline(
    Optional<Model> model,
    boolean typed,
    List<String> species,
    List<Equation> equations,
    List<Parameter> parameters) {
  /** A word that neither ends a number nor calls a function. */
  private static final Pattern NAME = Pattern.compile("(?U)(?<![\\w.])\\w++(?!\\s*\\()");

  public static Outline of(StudyDocument study, Catalogue catalogue) {
    Optional<Model> model = Values.text(study, KeyPath.of("model")).flatMap(catalogue::model);
    List<String> typed = study.keys(KeyPath.of("equations"));
    List<Equation> equations = model.map(Model::equations).orElseGet(() -> typed(study, typed));
    List<String> species =
        model.isPresent() ? equations.stream().map(Equation::species).toList() : typed;
    List<Parameter> parameters = new ArrayList<>(model.map(Model::parameters).orElse(List.of()));
    Set<String> others = new LinkedHashSet<>();
    if (model.isEmpty()) {
      typed.forEach(name -> others.addAll(namesIn(study, KeyPath.of("equations", name))));
    }
    others.addAll(namesInNoise(study, catalogue));
    species.forEach(others::remove);
    others.remove(Ecosystem.TIME);
    others.addAll(study.keys(KeyPath.of("parameters")));
    parameters.forEach(known -> others.remove(known.name()));
    others.forEach(name -> parameters.add(Parameter.free(name, Double.NaN)));
    return new Outline(model, !typed.isEmpty(), species, equations, List.copyOf(parameters));
  }

  public List<String> parameterNames() {
    return parameters.stream().map(Parameter::name).toList();
  }

  /** The names that the formulas of {@code [[noise]]} use. */
  public static Set<String> namesInNoise(StudyDocument study, Catalogue catalogue) {
    Set<String> names = new LinkedHashSet<>();
    for (int i = 0; i < study.count("noise"); i++) {
      List<String> formulas = new ArrayList<>(List.of("factor"));
      noiseType(study, i, catalogue).map(NoiseType::settings).orElse(List.of()).stream()
          .filter(setting -> setting.type() instanceof ValueType.Real)
          .map(Setting::key)
          .forEach(formulas::add);
      for (String key : formulas) {
        Values.expression(study.get(KeyPath.of("noise", i, key)))
            .ifPresent(formula -> names.addAll(formula.symbols()));
      }
    }
    return names;
  }

  public static Optional<NoiseType> noiseType(StudyDocument study, int noise, Catalogue catalogue) {
    return Values.text(study, KeyPath.of("noise", noise, "type")).flatMap(catalogue::noise);
  }

  public static Optional<Analysis> analysis(StudyDocument study, int index, Catalogue catalogue) {
    return Values.text(study, KeyPath.of("analysis", index, "kind")).flatMap(catalogue::analysis);
  }

  /** The place of the first analysis of a kind. */
  public static Optional<KeyPath> firstAnalysis(StudyDocument study, String kind) {
    return IntStream.range(0, study.count("analysis"))
        .mapToObj(i -> KeyPath.of("analysis", i))
        .filter(
            table ->
                Values.text(study, table.then("kind")).filter(kind::equalsIgnoreCase).isPresent())
        .findFirst();
  }

  /** A half-typed formula keeps its names, or the sliders would shuffle at every key. */
  private static Collection<String> namesIn(StudyDocument study, KeyPath formula) {
    return Values.expression(study.get(formula))
        .<Collection<String>>map(Expression::symbols)
        .orElseGet(
            () ->
                NAME.matcher(Values.text(study, formula).orElse(""))
                    .results()
                    .map(MatchResult::group)
                    .filter(Expression::isName)
                    .toList());
  }

  private static List<Equation> typed(StudyDocument study, List<String> species) {
    return species.stream()
        .flatMap(
            name ->
                Values.expression(study.get(KeyPath.of("equations", name)))
                    .map(rate -> new Equation(name, rate))
                    .stream())
        .toList();
  }
}

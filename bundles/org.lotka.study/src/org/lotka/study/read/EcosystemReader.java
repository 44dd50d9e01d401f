package org.lotka.study.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lotka.algebra.Expression;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.model.Equation;
import org.lotka.api.model.Model;
import org.lotka.api.model.Parameter;
import org.lotka.api.setting.Interval;
import org.lotka.study.Catalogue;
import org.lotka.study.Failures;
import org.lotka.study.Sweep;
import org.lotka.study.text.KeyPath;
import org.lotka.study.text.Spelling;

/** Reads the model or the equations, the parameters and the sweep. */
final class EcosystemReader {
  private final Section root;
  private final Mistakes mistakes;
  private final Map<String, Field> equations;
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private final Map<String, Field> newNames = new LinkedHashMap<>();
  private final Optional<Model> model;
  private final Sweep sweep;
  private final Optional<Ecosystem> ecosystem;

  EcosystemReader(Section root, Catalogue catalogue, int analyses) {
    this.root = root;
    mistakes = root.mistakes();
    equations = root.section("equations").named();
    model = root.find("model").flatMap(field -> field.service("model", catalogue.models()));
    Optional<Ecosystem> published = model.flatMap(this::published);
    published.ifPresent(all -> all.parameters().forEach(each -> parameters.put(each.name(), each)));
    List<String> species =
        published.map(Ecosystem::species).orElse(List.copyOf(equations.keySet()));
    boolean withinLimits = readParameters(species);
    sweep = readSweep(species, analyses);
    ecosystem =
        hasOneSource() && withinLimits
            ? published.map(this::withParameters).or(this::typed)
            : Optional.empty();
  }

  Optional<Model> model() {
    return model;
  }

  /** Without its noise. An equation that has a mistake is 0 in it. */
  Optional<Ecosystem> ecosystem() {
    return ecosystem;
  }

  Sweep sweep() {
    return sweep;
  }

  /** Once everything else has been read: a new name that nothing uses is probably misspelt. */
  void refuseUnusedNames() {
    List<String> own =
        parameters.keySet().stream().filter(name -> !newNames.containsKey(name)).toList();
    newNames.forEach(
        (name, field) -> {
          if (!mistakes.isUsed(name)) {
            String cause =
                model
                    .map(
                        known ->
                            known.name()
                                + " has no parameter "
                                + Spelling.quoted(name)
                                + ", and nothing else uses it")
                    .orElse("nothing uses " + Spelling.quoted(name));
            field.refuse(
                cause + (own.isEmpty() ? "; use it or remove it" : Spelling.advice(name, own)));
          }
        });
  }

  private Optional<Ecosystem> published(Model chosen) {
    try {
      return Optional.of(Ecosystem.of(chosen));
    } catch (RuntimeException | LinkageError failure) {
      return root.find("model").orElseThrow().refuse(Failures.of(chosen, failure));
    }
  }

  private boolean hasOneSource() {
    boolean named = root.find("model").isPresent();
    if (named && !equations.isEmpty()) {
      mistakes.add(KeyPath.of("equations"), "give either a model or [equations], not both");
      return false;
    }
    if (!named && equations.isEmpty()) {
      root.require("model", "name one that `lotka list models` shows, or give [equations]");
    }
    return true;
  }

  private boolean readParameters(List<String> species) {
    Section table = root.section("parameters");
    if (table.entries().size() > Limits.PARAMETERS) {
      mistakes.add(table.path(), Limits.exceeded("parameters", Limits.PARAMETERS));
      return false;
    }
    table
        .named()
        .forEach(
            (name, field) -> {
              if (declare(name, field, species)) {
                Parameter known = parameters.get(name);
                field
                    .number(known.allowed())
                    .ifPresent(value -> parameters.put(name, known.withValue(value)));
              }
            });
    return true;
  }

  private Sweep readSweep(List<String> species, int analyses) {
    Section table = root.section("sweep");
    Set<String> valued = Set.copyOf(parameters.keySet());
    table.named().entrySet().stream()
        .limit(Limits.SWEPT_PARAMETERS)
        .forEach(entry -> declare(entry.getKey(), entry.getValue(), species));
    Sweep read =
        Grids.sweep(
            table,
            name -> parameters.containsKey(name) ? parameters.get(name).allowed() : Interval.ANY,
            analyses);
    read.point(0)
        .forEach(
            (name, value) -> {
              if (!valued.contains(name)) {
                parameters.computeIfPresent(name, (same, known) -> known.withValue(value));
              }
            });
    return read;
  }

  /** A new parameter is 1 until it has a good value, so that its mistake causes no others. */
  private boolean declare(String name, Field field, List<String> species) {
    if (species.contains(name)) {
      field.refuse(
          Spelling.quoted(name) + " is a species; its starting density goes under [initial]");
      return false;
    }
    if (!parameters.containsKey(name) && isName(name, field)) {
      parameters.put(name, Parameter.free(name, 1));
      newNames.put(name, field);
    }
    return parameters.containsKey(name);
  }

  private static boolean isName(String name, Field field) {
    if (name.equals(Ecosystem.TIME)) {
      field.refuse("t is the time; choose another name");
    } else if (name.length() > Limits.NAME_LENGTH) {
      field.refuse(Limits.exceeded("letters in the name", Limits.NAME_LENGTH));
    } else if (!Expression.isName(name)) {
      field.refuse(
          "a name starts with a letter, has only letters, digits and _, and is not pi or a function's");
    } else {
      return true;
    }
    return false;
  }

  private Ecosystem withParameters(Ecosystem published) {
    return new Ecosystem(
        published.equations(),
        List.copyOf(parameters.values()),
        List.of(),
        published.referenceOrbits());
  }

  private Optional<Ecosystem> typed() {
    if (equations.size() > Limits.SPECIES) {
      mistakes.add(KeyPath.of("equations"), Limits.exceeded("species", Limits.SPECIES));
      return Optional.empty();
    }
    Set<String> symbols = new LinkedHashSet<>(equations.keySet());
    symbols.addAll(parameters.keySet());
    symbols.add(Ecosystem.TIME);
    List<Equation> read = new ArrayList<>();
    equations.forEach(
        (species, field) -> {
          isName(species, field);
          read.add(new Equation(species, field.formula(symbols).orElse(Expression.ZERO)));
        });
    return read.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Ecosystem(read, List.copyOf(parameters.values()), List.of(), Optional.empty()));
  }
}

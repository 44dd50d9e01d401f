package org.lotka.study.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotka.algebra.Expression;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.model.Forcing;
import org.lotka.api.noise.ColouredNoise;
import org.lotka.api.noise.NoiseType;
import org.lotka.api.setting.Setting;
import org.lotka.study.Catalogue;
import org.lotka.study.Failures;
import org.lotka.study.Given;
import org.lotka.study.Sweep;
import org.lotka.study.text.KeyPath;
import org.lotka.study.text.Spelling;

/** Reads the {@code [[noise]]} tables. */
record NoiseReader(Values values) {
  private static final List<String> COMMON_KEYS = List.of("on", "type", "factor");

  /** The ecosystem with those of its noises that are in order. */
  Ecosystem read(List<Section> tables) {
    Ecosystem noisy = values.ecosystem();
    List<Section> sources = new ArrayList<>();
    for (Section table : tables) {
      Optional<Forcing> forcing = forcing(table).filter(each -> canBeMade(each, table));
      if (forcing.isPresent()) {
        noisy = noisy.with(forcing.get());
        sources.add(table);
      }
    }
    for (int i = 0; i < sources.size(); i++) {
      refuseIfNonlinear(noisy, i, sources.get(i));
    }
    return noisy;
  }

  private Optional<Forcing> forcing(Section table) {
    Ecosystem ecosystem = values.ecosystem();
    List<NoiseType> installed = values.catalogue().noises();
    List<String> targets =
        Stream.concat(ecosystem.species().stream(), ecosystem.values().keySet().stream()).toList();
    Optional<String> target =
        table
            .require("on", "the species or parameter that the noise acts on")
            .flatMap(
                field ->
                    field.name("species or parameter", targets).flatMap(name -> felt(field, name)));
    List<String> symbols = Stream.concat(targets.stream(), Stream.of(Ecosystem.TIME)).toList();
    Expression factor =
        table.find("factor").flatMap(field -> field.formula(symbols)).orElse(Expression.ONE);
    Optional<NoiseType> type =
        table
            .require("type", "one of " + String.join(", ", Catalogue.names(installed)))
            .flatMap(field -> field.service("noise type", installed));
    if (type.isEmpty()) {
      table.assumeUsed();
      return Optional.empty();
    }
    List<Setting<?>> settings = type.get().settings();
    table.allowOnly(
        Stream.concat(COMMON_KEYS.stream(), settings.stream().map(Setting::key)).toList());
    Values.require(table, settings);
    List<Given> given = values.read(table, settings);
    return target
        .filter(any -> table.mistakes().noneUnder(table.path()))
        .map(
            name ->
                new Forcing(name, factor, type.get(), Given.unbound(given, ecosystem.values())));
  }

  private Optional<String> felt(Field field, String target) {
    Ecosystem ecosystem = values.ecosystem();
    field.mistakes().used(List.of(target));
    boolean felt =
        ecosystem.species().contains(target)
            || !field.mistakes().noneUnder(KeyPath.of("equations"))
            || ecosystem.equations().stream()
                .anyMatch(each -> each.rate().symbols().contains(target));
    return felt
        ? Optional.of(target)
        : field.refuse(
            Spelling.quoted(target) + " is in no equation, so noise on it would do nothing");
  }

  private boolean canBeMade(Forcing forcing, Section table) {
    try {
      forcing.noise(values.ecosystem().values()).description();
      return true;
    } catch (IllegalArgumentException refusal) {
      table.mistakes().add(table.path(), Spelling.printable(String.valueOf(refusal.getMessage())));
    } catch (RuntimeException | LinkageError failure) {
      table.mistakes().add(table.path().then("type"), Failures.of(forcing.type(), failure));
    }
    return false;
  }

  /** A parameter that is 0 can hide a nonlinear term, so both ends of a sweep are tried. */
  private void refuseIfNonlinear(Ecosystem noisy, int index, Section table) {
    Forcing forcing = noisy.forcings().get(index);
    if (noisy.species().contains(forcing.target())
        || forcing.noise(noisy.values()) instanceof ColouredNoise) {
      return;
    }
    Sweep sweep = values.sweep();
    if (IntStream.of(0, sweep.size() - 1)
        .distinct()
        .allMatch(end -> sweep.apply(noisy, end).entersLinearly(index))) {
      return;
    }
    table
        .mistakes()
        .add(
            table.path().then("on"),
            "%s does not enter the equations linearly, or is multiplied by another noise, so %s noise on it has no meaning; use a coloured noise, such as type = \"ornstein-uhlenbeck\""
                .formatted(Spelling.quoted(forcing.target()), forcing.type().name()));
  }
}

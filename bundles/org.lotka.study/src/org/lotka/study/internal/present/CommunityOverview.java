package org.lotka.study.internal.present;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Layer;
import org.lotka.dynamics.LargeCommunity;

/**
 * Joins the figures that each species of a large community has to itself, such as its density, and
 * marks all that show the species together.
 */
final class CommunityOverview {
  private CommunityOverview() {}

  /** Each overview stands where its first figure did, and has the species as its subjects. */
  static List<Figure> of(List<Figure> figures, List<String> species) {
    if (species.size() <= LargeCommunity.FEW_SPECIES) {
      return figures;
    }
    Map<String, List<Figure>> kinds = new LinkedHashMap<>();
    for (Figure figure : figures) {
      String kind =
          ownerOf(figure, species)
              .map(owner -> figure.name().substring(owner.length()))
              .orElse(figure.name());
      kinds.computeIfAbsent(kind, any -> new ArrayList<>()).add(figure);
    }
    return kinds.values().stream()
        .flatMap(
            kind ->
                kind.size() > LargeCommunity.FEW_SPECIES
                    ? Stream.of(joined(kind, species))
                    : kind.stream())
        .map(figure -> marked(figure, Set.copyOf(species)))
        .toList();
  }

  static Figure marked(Figure figure, Set<String> species) {
    long shown =
        figure.layers().stream()
            .map(layer -> layer.subject().split(", ", 2)[0])
            .filter(species::contains)
            .distinct()
            .count();
    return new Figure(
        figure.name(),
        figure.title(),
        figure.role(),
        figure.x(),
        figure.y(),
        figure.layers(),
        figure.panelOf(),
        figure.settings(),
        shown > LargeCommunity.FEW_SPECIES);
  }

  private static Optional<String> ownerOf(Figure figure, List<String> species) {
    return Optional.of(figure.name().split("-", 2)[0])
        .filter(species::contains)
        .filter(owner -> !FigureOverlays.isMap(figure));
  }

  private static Figure joined(List<Figure> figures, List<String> species) {
    return FigureOverlays.merged(
        figures.stream()
            .map(
                figure ->
                    ownerOf(figure, species).map(owner -> shared(figure, owner)).orElse(figure))
            .toList());
  }

  /** A species' figure in the frame that all share. */
  private static Figure shared(Figure figure, String owner) {
    List<Layer> layers =
        figure.layers().stream()
            .map(
                layer ->
                    new Layer(
                        layer.subject().isEmpty() ? owner : owner + ", " + layer.subject(),
                        layer.method(),
                        layer.shape()))
            .toList();
    String title =
        figure
            .title()
            .replaceFirst("(?U)(.*)\\b" + Pattern.quote(owner) + "(?!\\w)", "$1each species");
    return new Figure(
        "all-species" + figure.name().substring(owner.length()),
        title,
        figure.role(),
        shared(figure.x(), owner),
        shared(figure.y(), owner),
        layers);
  }

  private static Axis shared(Axis axis, String owner) {
    return axis.symbol().equals(Optional.of(owner))
        ? Axis.of("population").logarithmicIf(axis.logarithmic())
        : axis;
  }
}

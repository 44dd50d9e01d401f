package org.lotka.api.result;

import java.util.ArrayList;
import java.util.List;

/**
 * What a figure shows, with nothing of how it is drawn. Where several methods give a figure of one
 * name, their layers are laid over each other, and an axis is logarithmic if any has it so. Heat
 * maps and regions stay apart.
 *
 * @param name the stem of its files' names
 * @param panelOf the name that it shares with the figures that are to be compared with it, such as
 *     other methods' maps; otherwise its own. The runner fills it in.
 * @param settings those of the study, which the runner fills in
 * @param community whether its subjects are the many species of a large community, to be seen as a
 *     whole. The runner fills it in.
 */
public record Figure(
    String name,
    String title,
    Role role,
    Axis x,
    Axis y,
    List<Layer> layers,
    String panelOf,
    FigureSettings settings,
    boolean community) {
  /** Which of the workbench's views shows it. */
  public enum Role {
    TIME_SERIES,
    PHASE_PLANE,
    DENSITY,
    PASSAGE,
    MAP,
    OTHER
  }

  public Figure {
    layers = List.copyOf(layers);
  }

  public Figure(String name, String title, Role role, Axis x, Axis y, List<Layer> layers) {
    this(name, title, role, x, y, layers, name, FigureSettings.USUAL, false);
  }

  /** A figure with no layers yet. */
  public static Figure of(String name, String title, Role role, Axis x, Axis y) {
    return new Figure(name, title, role, x, y, List.of());
  }

  public Figure with(Shape shape) {
    return with("", shape);
  }

  public Figure with(String subject, Shape shape) {
    List<Layer> more = new ArrayList<>(layers);
    more.add(Layer.of(subject, shape));
    return withLayers(more);
  }

  public Figure withLayers(List<Layer> others) {
    return new Figure(name, title, role, x, y, others, panelOf, settings, community);
  }

  public Figure withTitle(String words) {
    return new Figure(name, words, role, x, y, layers, panelOf, settings, community);
  }

  public Figure withSettings(FigureSettings others) {
    return new Figure(name, title, role, x, y, layers, panelOf, others, community);
  }

  public Figure withScales(boolean logarithmicX, boolean logarithmicY) {
    return new Figure(
        name,
        title,
        role,
        x.logarithmicIf(logarithmicX),
        y.logarithmicIf(logarithmicY),
        layers,
        panelOf,
        settings,
        community);
  }
}

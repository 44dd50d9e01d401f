package org.lotka.api.view;

import org.lotka.api.result.Figure;

/** The ids of the part stacks that a model fragment may name as its {@code parentElementId}. */
public final class Stacks {
  /** The large stack beside the study's editor. */
  public static final String FIGURES = "org.lotka.workbench.stack.figures";

  /** The low, wide stack under the figures. */
  public static final String NUMBERS = "org.lotka.workbench.stack.numbers";

  private Stacks() {}

  /**
   * The tag of a part that shows figures of this role, such as {@code role:DENSITY}. When the part
   * in front has no figure to show, the workbench brings forward one that has.
   */
  public static String tag(Figure.Role role) {
    return "role:" + role.name();
  }
}

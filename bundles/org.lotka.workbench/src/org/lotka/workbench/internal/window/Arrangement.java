package org.lotka.workbench.internal.window;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;

/**
 * How the tabs are laid out: a split of further arrangements, or a stack of parts.
 *
 * @param id a stack's, by which model fragments find it
 * @param weight its share of the split that it is in
 * @param parts the ids of a stack's parts
 */
record Arrangement(
    String id, int weight, boolean horizontal, List<Arrangement> children, List<String> parts) {
  private static final int USUAL_WEIGHT = 5000;

  Arrangement {
    Objects.requireNonNull(id);
    children = List.copyOf(children);
    parts = List.copyOf(parts);
  }

  static Arrangement of(MUIElement element) {
    // A stack that the user made by dragging a tab has no id of its own.
    String id =
        Objects.requireNonNullElseGet(element.getElementId(), () -> UUID.randomUUID().toString());
    String data = Objects.requireNonNullElse(element.getContainerData(), "");
    int weight = data.matches("\\d{1,9}") ? Integer.parseInt(data) : USUAL_WEIGHT;
    if (element instanceof MPartSashContainer split) {
      List<Arrangement> children = split.getChildren().stream().map(Arrangement::of).toList();
      return new Arrangement(id, weight, split.isHorizontal(), children, List.of());
    }
    List<String> parts =
        element instanceof MPartStack stack
            ? stack.getChildren().stream()
                .map(MUIElement::getElementId)
                .filter(Objects::nonNull)
                .toList()
            : List.of();
    return new Arrangement(id, weight, false, List.of(), parts);
  }

  /** The stacks, from left to right and top to bottom. */
  Stream<Arrangement> stacks() {
    return children.isEmpty() ? Stream.of(this) : children.stream().flatMap(Arrangement::stacks);
  }
}

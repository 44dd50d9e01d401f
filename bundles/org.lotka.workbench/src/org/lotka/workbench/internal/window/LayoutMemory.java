package org.lotka.workbench.internal.window;

import com.google.gson.Gson;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MBasicFactory;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.swt.graphics.Rectangle;
import org.lotka.api.view.Stacks;
import org.lotka.workbench.internal.document.UserFolder;

/**
 * Remembers the window's bounds and the arrangement of its tabs. Eclipse would save the whole
 * model, and so bring back the menus of an older release and the views of plug-ins that are gone.
 */
public final class LayoutMemory {
  private static final String FILE = "layout.json";
  private static final int LEAST_SIZE = 400;

  private final MWindow window;
  private final MPerspective perspective;

  private final UserFolder folder;
  private final Arrangement standard;

  /** What the file holds. */
  record Saved(int x, int y, int width, int height, Arrangement tabs) {
    Saved {
      Objects.requireNonNull(tabs);
    }
  }

  LayoutMemory(MWindow window, MPerspective perspective, UserFolder folder) {
    this.window = window;

    this.folder = folder;
    this.perspective = perspective;
    standard = Arrangement.of(perspective.getChildren().get(0));
  }

  /** Lays out a window that is not yet shown as it was left, on a screen of this size. */
  void restore(Rectangle screen) {
    Optional<Saved> saved = folder.read(FILE).flatMap(LayoutMemory::parse);
    Rectangle bounds =
        saved
            .map(was -> new Rectangle(was.x(), was.y(), was.width(), was.height()))
            .filter(
                was ->
                    was.width >= LEAST_SIZE && was.height >= LEAST_SIZE && was.intersects(screen))
            .orElseGet(() -> roomy(screen));
    window.setX(bounds.x);
    window.setY(bounds.y);
    window.setWidth(Math.min(bounds.width, screen.width));
    window.setHeight(Math.min(bounds.height, screen.height));
    arrange(saved.map(Saved::tabs).orElse(standard));
  }

  void save() {
    Arrangement tabs = Arrangement.of(perspective.getChildren().get(0));
    Saved saved =
        new Saved(window.getX(), window.getY(), window.getWidth(), window.getHeight(), tabs);
    folder.write(FILE, new Gson().toJson(saved));
  }

  void reset() {
    arrange(standard);
  }

  private static Rectangle roomy(Rectangle screen) {
    int width = Math.min(screen.width, Math.max(1280, screen.width * 5 / 6));
    int height = Math.min(screen.height, Math.max(800, screen.height * 7 / 8));
    return new Rectangle(
        screen.x + (screen.width - width) / 2,
        screen.y + (screen.height - height) / 2,
        width,
        height);
  }

  private static Optional<Saved> parse(String json) {
    try {
      return Optional.ofNullable(new Gson().fromJson(json, Saved.class));
    } catch (RuntimeException spoilt) {
      return Optional.empty();
    }
  }

  private void arrange(Arrangement wanted) {
    MPartSashContainerElement old = perspective.getChildren().get(0);
    Map<String, MPart> parts = new LinkedHashMap<>();
    Stream.concat(Stream.of(old), perspective.getWindows().stream())
        .flatMap(LayoutMemory::partsIn)
        .forEach(part -> parts.put(part.getElementId(), part));
    old.setToBeRendered(false);
    parts.values().forEach(part -> part.getParent().setSelectedElement(null));
    Map<String, MPartStack> stacks = new LinkedHashMap<>();
    MPartSashContainerElement root = build(wanted, stacks);
    for (Arrangement stack : Stream.concat(wanted.stacks(), standard.stacks()).toList()) {
      stack.parts().stream()
          .filter(parts::containsKey)
          .forEach(id -> put(parts.remove(id), stack.id(), stacks));
    }
    parts.values().forEach(part -> put(part, Stacks.FIGURES, stacks));
    hideIfEmpty(root);
    perspective.getChildren().add(0, root);
    perspective.setSelectedElement(root);
    perspective.getChildren().remove(old);
  }

  private MPartSashContainerElement build(Arrangement arrangement, Map<String, MPartStack> stacks) {
    MPartSashContainerElement element;
    if (arrangement.children().isEmpty()) {
      MPartStack stack = MBasicFactory.INSTANCE.createPartStack();
      stacks.put(arrangement.id(), stack);
      element = stack;
    } else {
      MPartSashContainer split = MBasicFactory.INSTANCE.createPartSashContainer();
      split.setHorizontal(arrangement.horizontal());
      arrangement.children().forEach(child -> split.getChildren().add(build(child, stacks)));
      element = split;
    }
    element.setElementId(arrangement.id());
    element.setContainerData(Integer.toString(arrangement.weight()));
    return element;
  }

  private static Stream<MPart> partsIn(MUIElement element) {
    return element instanceof MElementContainer<?> container
        ? container.getChildren().stream().flatMap(LayoutMemory::partsIn)
        : Stream.of(element).filter(MPart.class::isInstance).map(MPart.class::cast);
  }

  private static void put(MPart part, String stackId, Map<String, MPartStack> stacks) {
    MPartStack stack = stacks.getOrDefault(stackId, stacks.values().iterator().next());
    // A tab that floated in a window of its own would be missing from the arrangement.
    if (!part.getTags().contains(IPresentationEngine.NO_DETACH)) {
      part.getTags().add(IPresentationEngine.NO_DETACH);
    }
    part.setToBeRendered(true);
    stack.getChildren().add(part);
    stack.setSelectedElement(stack.getChildren().get(0));
  }

  private static void hideIfEmpty(MUIElement element) {
    if (element instanceof MElementContainer<?> container) {
      container.getChildren().forEach(LayoutMemory::hideIfEmpty);
      container.setToBeRendered(
          container.getChildren().stream().anyMatch(MUIElement::isToBeRendered));
    }
  }
}

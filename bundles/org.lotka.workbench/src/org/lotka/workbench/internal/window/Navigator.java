package org.lotka.workbench.internal.window;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.lotka.api.view.Snapshot;
import org.lotka.api.view.Snapshot.Freshness;
import org.lotka.api.view.Stacks;
import org.lotka.study.text.KeyPath;
import org.lotka.workbench.internal.editor.EditorPart;

/** Decides what is in front: the gallery or the study, an editor's tab, a view with figures. */
public final class Navigator {
  private static final String PREFIX = "org.lotka.workbench.";
  private static final Map<String, String> TABS =
      Map.of(
          "title", "model",
          "model", "model",
          "equations", "model",
          "parameters", "model",
          "initial", "model",
          "noise", "noise",
          "analysis", "analyses",
          "simulation", "simulation",
          "seed", "simulation",
          "sweep", "simulation");

  private final MApplication application;
  private final EModelService models;
  private final IEventBroker events;
  private Set<String> rolesShown = Set.of();

  Navigator(MApplication application, EModelService models, IEventBroker events) {
    this.application = application;
    this.models = models;
    this.events = events;
  }

  boolean showsGallery() {
    MUIElement gallery = find("perspective.gallery");
    return gallery.getParent().getSelectedElement() == gallery;
  }

  void showGallery() {
    select(find("perspective.gallery"));
  }

  void showStudy() {
    select(find("perspective.study"));
  }

  MPart showTab(String tab) {
    MPart part = (MPart) find("part." + tab);
    showStudy();
    select(part);
    return part;
  }

  /** Opens the tab that edits a key, or the source if no form does. */
  void reveal(KeyPath path) {
    String table = path.steps().stream().findFirst().orElse("").toString();
    if (showTab(TABS.getOrDefault(table, "source")).getObject() instanceof EditorPart editor) {
      editor.reveal(path);
    }
  }

  /** Another study is open, whose figures may be of other kinds. */
  void startOver() {
    rolesShown = Set.of();
    showTab("model");
  }

  /**
   * Brings forward a view for figures that are new to the study, or for any if the view in front
   * has none. A view that the user chose stays while the kinds of figure do.
   */
  void follow(Snapshot snapshot) {
    List<String> roles =
        snapshot.result().stream()
            .flatMap(result -> result.analyses().stream())
            .flatMap(analysis -> analysis.figures().stream())
            .map(figure -> Stacks.tag(figure.role()))
            .distinct()
            .toList();
    List<String> fresh = roles.stream().filter(role -> !rolesShown.contains(role)).toList();
    boolean complete = snapshot.freshness() == Freshness.COMPLETE;
    boolean lost = complete && !roles.containsAll(rolesShown);
    if (!fresh.isEmpty() || lost) {
      bringForward(fresh.isEmpty() ? roles : fresh, roles);
    }
    Stream<String> earlier = complete ? Stream.empty() : rolesShown.stream();
    rolesShown = Stream.concat(earlier, roles.stream()).collect(Collectors.toSet());
  }

  /** As {@link #follow}, whatever was in front before. */
  void showFigures(Snapshot snapshot) {
    rolesShown = Set.of();
    follow(snapshot);
  }

  private void bringForward(List<String> wanted, List<String> useful) {
    List<MPart> parts = models.findElements(application, (String) null, MPart.class);
    boolean served =
        parts.stream()
            .filter(part -> part.getParent().getSelectedElement() == part)
            .anyMatch(part -> !Collections.disjoint(part.getTags(), useful));
    if (!served) {
      wanted.stream()
          .flatMap(role -> parts.stream().filter(part -> part.getTags().contains(role)))
          .findFirst()
          .ifPresent(this::select);
    }
  }

  private MUIElement find(String name) {
    return models.find(PREFIX + name, application);
  }

  private void select(MUIElement element) {
    element.getParent().setSelectedElement(element);
    events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
  }
}

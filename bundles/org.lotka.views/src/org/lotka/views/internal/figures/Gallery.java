package org.lotka.views.internal.figures;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.lotka.api.view.Exploration;

/** A view's panes, side by side, or one of them enlarged. */
final class Gallery extends ScrolledComposite {
  private static final int SCROLL_STEP = 40;

  private final Exploration exploration;
  private final Composite wall;
  private Map<Exhibit.Key, Pane> panes = new LinkedHashMap<>();

  /** Panes whose figure a slower method has yet to give again. */
  private final Set<Exhibit.Key> waiting = new HashSet<>();

  private Optional<Exhibit.Key> enlarged = Optional.empty();
  private boolean stale;

  Gallery(Composite parent, Exploration exploration) {
    super(parent, SWT.V_SCROLL);
    this.exploration = exploration;
    wall = new Composite(this, SWT.NONE);
    wall.setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    setContent(wall);
    getVerticalBar().setIncrement(SCROLL_STEP);
    addListener(SWT.Resize, event -> arrange());
  }

  /**
   * @param mayReturn whether a pane that has no exhibit now should keep its place, marked as stale,
   *     so that its neighbours do not jump about while a slider moves
   */
  void show(List<Exhibit> exhibits, Predicate<Exhibit.Key> mayReturn) {
    Map<Exhibit.Key, Pane> before = panes;
    Map<Exhibit.Key, Pane> now = new LinkedHashMap<>();
    for (Exhibit exhibit : exhibits) {
      now.computeIfAbsent(
              exhibit.key(), key -> before.containsKey(key) ? before.get(key) : create(exhibit))
          .show(exhibit);
    }
    waiting.clear();
    before.keySet().stream()
        .filter(key -> !now.containsKey(key))
        .filter(mayReturn)
        .forEach(waiting::add);
    panes = new LinkedHashMap<>(waiting.isEmpty() ? Map.of() : before);
    panes.putAll(now);
    panes.keySet().removeIf(key -> !now.containsKey(key) && !waiting.contains(key));
    before.values().stream().filter(pane -> !panes.containsValue(pane)).forEach(Pane::dispose);
    markStale(stale);
    if (!List.copyOf(before.keySet()).equals(List.copyOf(panes.keySet()))) {
      enlarged = enlarged.filter(panes::containsKey);
      arrange();
    }
  }

  boolean isEmpty() {
    return panes.isEmpty();
  }

  void markStale(boolean isStale) {
    stale = isStale;
    panes.forEach(
        (key, pane) -> pane.markStale(!key.kind().isPinned() && stale || waiting.contains(key)));
  }

  private Pane create(Exhibit exhibit) {
    Pane pane =
        exhibit instanceof Exhibit.OfFigure figure
            ? new FigurePane(wall, figure, exploration)
            : new TablePane(wall, (Exhibit.OfTable) exhibit);
    pane.addTool(
        SWT.CHECK,
        "Alone",
        "Give this the whole view",
        item -> {
          enlarged = Optional.of(exhibit.key()).filter(key -> item.getSelection());
          arrange();
        });
    return pane;
  }

  private void arrange() {
    List<Pane> shown =
        enlarged.map(key -> List.of(panes.get(key))).orElse(List.copyOf(panes.values()));
    panes.values().forEach(pane -> pane.setVisible(shown.contains(pane)));
    Point size = getSize();
    Tiling tiling = Tiling.of(shown.size(), size.x, size.y);
    int height = Math.max(size.y, tiling.rows() * tiling.rowHeight());
    int width = size.x - (height > size.y ? getVerticalBar().getSize().x : 0);
    int columnWidth = width / tiling.columns();
    wall.setSize(width, height);
    for (int i = 0; i < shown.size(); i++) {
      int top = i / tiling.columns() * tiling.rowHeight();
      shown
          .get(i)
          .setBounds(i % tiling.columns() * columnWidth, top, columnWidth, tiling.rowHeight());
    }
    layout();
  }
}

package org.lotka.views.internal.methods;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.lotka.api.result.StudyResult;
import org.lotka.api.result.Table;
import org.lotka.api.view.Exploration;
import org.lotka.api.view.Snapshot;
import org.lotka.charts.data.SideBySide;
import org.lotka.views.internal.StatusLine;
import org.lotka.views.internal.table.DataTable;

/** The methods' numbers side by side, and next to them the warnings. */
public final class MethodsView {
  private static final int LEAST_TABLE_PERCENT = 40;
  private static final int MOST_TABLE_PERCENT = 70;

  private final SashForm sash;
  private final DataTable numbers;
  private final CommentsText comments;
  private final StatusLine status;
  private Snapshot shown = Snapshot.EMPTY;

  /** It only grows, or the sash would swing as the slower methods' columns come and go. */
  private int tableWidth;

  @Inject
  public MethodsView(Composite parent, Exploration exploration) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sash);
    numbers = new DataTable(sash);
    comments = new CommentsText(sash);
    comments.show(Optional.empty());
    status = new StatusLine(parent, this::markStale);
    sash.addListener(SWT.Resize, event -> placeSash());
    Exploration.Subscription watch = exploration.watch(this::show);
    sash.addDisposeListener(event -> watch.cancel());
  }

  @Focus
  public void focus() {
    numbers.control().setFocus();
  }

  private void show(Snapshot snapshot) {
    if (differ(snapshot.result(), shown.result()) || differ(snapshot.pinned(), shown.pinned())) {
      numbers.show(
          snapshot
              .result()
              .map(result -> NumbersTable.of(result, snapshot.pinned()))
              .orElse(new Table("", "", List.of())));
      comments.show(snapshot.result());
      if (snapshot.result().isEmpty() || numbers.width() > tableWidth) {
        tableWidth = numbers.width();
        placeSash();
      }
    }
    shown = snapshot;
    status.show(snapshot, snapshot.result().map(MethodsView::hint).orElse(""));
  }

  private static String hint(StudyResult result) {
    boolean cut =
        result.analyses().stream().anyMatch(each -> each.points().size() > SideBySide.MOST_POINTS);
    return cut
        ? "The first "
            + SideBySide.MOST_POINTS
            + " points are shown. Export the results to get them all."
        : "± gives one standard error, or a grid's estimate of its error.";
  }

  /** By identity, as comparing large sweeps would read them from disk. */
  private static boolean differ(Optional<StudyResult> one, Optional<StudyResult> other) {
    return one.isPresent() != other.isPresent() || one.isPresent() && one.get() != other.get();
  }

  private void placeSash() {
    int wanted = 1 + 100 * tableWidth / Math.max(1, sash.getSize().x);
    int percent = Math.max(LEAST_TABLE_PERCENT, Math.min(MOST_TABLE_PERCENT, wanted));
    sash.setWeights(percent, 100 - percent);
  }

  private void markStale(boolean stale) {
    numbers.markStale(stale);
    comments.markStale(stale);
  }
}

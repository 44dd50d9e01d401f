package org.example.logbook;

import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.List;
import org.lotka.api.Numbers;
import org.lotka.api.view.Exploration;
import org.lotka.api.view.Snapshot;

/** Lists the parameters of each run that finished. A double click goes back to them. */
public final class LogbookView {
  private final ArrayList<Map<String, Double>> runs = new ArrayList<>();

  @PostConstruct
  void create(Composite parent, Exploration exploration) {
    List lines = new List(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    lines.addListener(
        SWT.DefaultSelection,
        event -> {
          for (int chosen : lines.getSelectionIndices()) {
            exploration.take(runs.get(chosen));
          }
        });
    Exploration.Subscription watch = exploration.watch(snapshot -> note(snapshot, lines));
    lines.addDisposeListener(event -> watch.cancel());
  }

  private void note(Snapshot snapshot, List lines) {
    if (snapshot.freshness() != Snapshot.Freshness.COMPLETE || snapshot.result().isEmpty()) {
      return;
    }
    Map<String, Double> values = snapshot.result().get().ecosystem().values();
    if (!runs.contains(values)) {
      runs.add(values);
      lines.add(
          values.entrySet().stream()
              .map(each -> each.getKey() + " = " + Numbers.brief(each.getValue()))
              .collect(Collectors.joining(", ")));
    }
  }
}

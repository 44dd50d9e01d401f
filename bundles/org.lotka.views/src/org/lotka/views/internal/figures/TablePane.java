package org.lotka.views.internal.figures;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.lotka.api.result.Table;
import org.lotka.views.internal.table.DataTable;

/** A table that no figure shows. */
final class TablePane extends Pane {
  private static final int ROWS_IN_SIGHT = 8;

  private final DataTable view;
  private Table table;

  TablePane(Composite parent, Exhibit.OfTable exhibit) {
    super(parent);
    view = new DataTable(this);
    fillWith(view.control());
    take(exhibit.table());
    addExport(() -> List.of(Export.of(table)));
  }

  @Override
  void show(Exhibit exhibit) {
    Table next = ((Exhibit.OfTable) exhibit).table();
    if (!next.equals(table)) {
      take(next);
    }
  }

  @Override
  void markStale(boolean stale) {
    super.markStale(stale);
    view.markStale(stale);
  }

  int naturalHeight() {
    return toolsHeight() + view.height(ROWS_IN_SIGHT);
  }

  private void take(Table next) {
    table = next;
    setCaption(table.title());
    view.show(table);
  }
}

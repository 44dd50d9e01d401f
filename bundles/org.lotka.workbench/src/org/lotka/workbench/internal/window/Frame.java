package org.lotka.workbench.internal.window;

import java.util.List;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.lotka.workbench.internal.Desk;
import org.lotka.workbench.internal.document.OpenStudy;

/** Keeps the window's title, and the state of its buttons, in step with the desk. */
final class Frame {
  private final MWindow window;
  private final Desk desk;
  private final Runnable updateButtons;
  private List<Boolean> abilities = List.of();

  Frame(MWindow window, Desk desk, Runnable updateButtons) {
    this.window = window;
    this.desk = desk;
    this.updateButtons = updateButtons;
  }

  void follow() {
    desk.study().onChange(this::refresh);
    desk.run().onChange(this::refresh);
    desk.explorer().watch(snapshot -> refresh());
  }

  private void refresh() {
    OpenStudy study = desk.study();
    boolean example = study.file().filter(desk.examples()::contains).isPresent();
    String name = (study.isDirty() ? "*" : "") + study.fileName() + (example ? " (example)" : "");
    String title = study.isOpen() ? name + " - Lotka" : "Lotka";
    if (!title.equals(window.getLabel())) {
      window.setLabel(title);
    }
    // Asking every handler again at each move of a slider would slow it.
    List<Boolean> now =
        List.of(
            study.isOpen(),
            study.canUndo(),
            study.canRedo(),
            desk.run().isRunning(),
            desk.run().outcome().isPresent(),
            desk.explorer().snapshot().result().isPresent(),
            desk.explorer().snapshot().pinned().isPresent());
    if (!now.equals(abilities)) {
      abilities = now;
      updateButtons.run();
    }
  }
}

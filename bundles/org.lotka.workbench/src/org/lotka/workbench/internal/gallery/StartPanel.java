package org.lotka.workbench.internal.gallery;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.lotka.study.text.KeyPath;
import org.lotka.workbench.internal.Desk;
import org.lotka.workbench.internal.document.Beginning;
import org.lotka.workbench.internal.look.Look;
import org.lotka.workbench.internal.look.Scroller;
import org.lotka.workbench.internal.look.Widgets;

/** The gallery's side panel: the open study, a new one from any model, and recent ones. */
final class StartPanel {
  private final Desk desk;
  private final Scroller scroller;

  StartPanel(Composite parent, Desk desk) {
    this.desk = desk;
    scroller = new Scroller(parent, 20);
    scroller.sheet().setBackground(Look.tint());
    Widgets.whileAlive(
        control(), desk.services().add(this::fillSoon), desk.study().onFileChange(this::fillSoon));
    fill();
  }

  Control control() {
    return scroller.window();
  }

  /** Not at once, as the link that was clicked is among the controls that go. */
  private void fillSoon() {
    control().getDisplay().asyncExec(this::fill);
  }

  private void fill() {
    if (control().isDisposed()) {
      return;
    }
    List.of(scroller.sheet().getChildren()).forEach(Control::dispose);
    Composite brand = Widgets.grid(scroller.sheet(), 2);
    new Label(brand, SWT.NONE).setImage(Look.icon("lotka"));
    Widgets.label(brand, "Lotka").setFont(Look.title());
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(0, SWT.DEFAULT)
        .applyTo(
            Widgets.hint(
                brand, "Predators and prey in a random environment, by theory and by simulation."));
    if (desk.study().isOpen()) {
      Widgets.link(
          group("Open now"),
          "Back to " + desk.study().fileName(),
          () -> desk.reveal().accept(KeyPath.of("title")));
    }
    recent(group("Recent studies"));
    fresh(group("New study"));
    scroller.reflow();
  }

  private void recent(Composite group) {
    List<Path> files = desk.recent().list();
    if (files.isEmpty()) {
      Widgets.hint(group, "The studies that you open or save are listed here.");
    }
    for (Path file : files) {
      Widgets.wide(
              Widgets.link(group, file.getFileName().toString(), () -> desk.files().open(file)))
          .setToolTipText(Widgets.literal(file.toString()));
    }
    Widgets.button(group, "Open a study…", desk.files()::open);
  }

  private void fresh(Composite group) {
    for (Beginning beginning : Beginning.all(desk.catalogue())) {
      Widgets.link(group, beginning.name(), () -> desk.files().create(beginning.text().get()))
          .setToolTipText(Widgets.literal(beginning.summary()));
    }
  }

  private Composite group(String heading) {
    Composite group = Widgets.grid(scroller.sheet(), 1);
    Widgets.paragraph(group, heading).setFont(Look.bold());
    return group;
  }
}

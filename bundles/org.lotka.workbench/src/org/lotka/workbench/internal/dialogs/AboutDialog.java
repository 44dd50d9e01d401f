package org.lotka.workbench.internal.dialogs;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.lotka.workbench.internal.document.Places;
import org.lotka.workbench.internal.look.Look;
import org.lotka.workbench.internal.look.Widgets;

/** The product's name, version and places. */
public final class AboutDialog extends Sheet {
  private final String version;

  public AboutDialog(Shell parent, String version) {
    super(parent, "About Lotka", 480);
    this.version = version;
  }

  @Override
  void fill(Composite body) {
    Composite brand = Widgets.grid(body, 2);
    new Label(brand, SWT.NONE).setImage(Look.icon("lotka"));
    Widgets.label(brand, "Lotka " + version).setFont(Look.title());
    Widgets.paragraph(
        body,
        "A workbench for predator-prey ecosystems in a random environment. It answers by theory and"
            + " by simulation, side by side, and says when the theory cannot be trusted.");
    Widgets.hint(
        body, "Built on Eclipse 4, SWT and JFreeChart. Running on Java " + Runtime.version() + ".");
    Widgets.hint(body, "Installed in " + Places.installation());
    Widgets.hint(body, "Your settings and plug-ins are in " + Places.user());
  }
}

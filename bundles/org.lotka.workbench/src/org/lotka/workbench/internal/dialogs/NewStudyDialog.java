package org.lotka.workbench.internal.dialogs;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.lotka.workbench.internal.document.Beginning;
import org.lotka.workbench.internal.look.Widgets;

/** Asks what a new study starts from. */
public final class NewStudyDialog extends Sheet {
  private final List<Beginning> beginnings;
  private Beginning chosen;

  public NewStudyDialog(Shell parent, List<Beginning> beginnings) {
    super(parent, "New study", 540);
    this.beginnings = beginnings;
    chosen = beginnings.get(0);
  }

  public Optional<Beginning> choose() {
    return open() == OK ? Optional.of(chosen) : Optional.empty();
  }

  @Override
  void fill(Composite body) {
    Widgets.heading(body, "Start from");
    Composite choices = Widgets.grid(body, 2);
    ((GridLayout) choices.getLayout()).verticalSpacing = 10;
    for (Beginning beginning : beginnings) {
      Button radio = Widgets.name(new Button(choices, SWT.RADIO), beginning.name());
      radio.setText(Widgets.literal(beginning.name()));
      radio.setSelection(beginning == chosen);
      radio.addListener(SWT.Selection, event -> chosen = radio.getSelection() ? beginning : chosen);
      Widgets.hint(choices, beginning.summary());
    }
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    offer(parent, "Create");
  }
}

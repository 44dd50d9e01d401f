package org.lotka.workbench.internal.form;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.lotka.workbench.internal.document.OpenStudy;
import org.lotka.workbench.internal.look.Widgets;

/** A box whose every keystroke goes into the study. Emptying it leaves the key out. */
final class TextField {
  private final Text text;
  private final OpenStudy study;
  private final Slot slot;
  private final Optional<Object> fallback;
  private Optional<Object> shown = Optional.empty();
  private boolean following;

  /**
   * Makes the box.
   *
   * @param fallback what to show while the key is left out
   */
  TextField(
      Composite parent, OpenStudy study, Slot slot, Notation notation, Optional<Object> fallback) {
    this.study = study;
    this.slot = slot;
    this.fallback = fallback;
    text = Widgets.name(Widgets.wide(new Text(parent, SWT.BORDER)), slot.name());
    show(slot.in(study.document()));
    text.addListener(SWT.Modify, event -> write(notation));
    text.addListener(SWT.FocusOut, event -> finish());
    text.addListener(SWT.DefaultSelection, event -> finish());
  }

  Text text() {
    return text;
  }

  /** Follows the study, but leaves "0.10" alone while it is typed, though the study says 0.1. */
  void refresh() {
    Optional<Object> value = slot.in(study.document());
    if (!value.map(Notation::write).equals(shown.map(Notation::write))) {
      show(value);
    }
  }

  private void write(Notation notation) {
    if (!following) {
      Optional<Object> value = notation.value(text.getText());
      shown = value;
      study.edit(slot, document -> slot.put(document, value));
    }
  }

  private void finish() {
    study.endGesture();
    if (shown.isEmpty()) {
      show(shown);
    }
  }

  private void show(Optional<Object> value) {
    shown = value;
    following = true;
    text.setText(value.or(() -> fallback).map(Notation::write).orElse(""));
    following = false;
  }
}

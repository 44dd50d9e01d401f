package org.lotka.workbench.internal.window;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.lotka.workbench.internal.Desk;

/** A command that needs an open study. */
public abstract class WithStudy {
  @CanExecute
  public boolean isPossible(Desk desk) {
    return desk.study().isOpen();
  }
}

package org.lotka.workbench.internal.window;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.swt.widgets.Display;
import org.lotka.workbench.internal.Desk;
import org.lotka.workbench.internal.dialogs.Dialogs;
import org.lotka.workbench.internal.dialogs.NewStudyDialog;
import org.lotka.workbench.internal.document.Beginning;
import org.lotka.workbench.internal.live.Export;

/** The commands of the File menu. */
public final class FileHandlers {
  private FileHandlers() {}

  public static final class New {
    @Execute
    public void execute(Desk desk) {
      new NewStudyDialog(Dialogs.parent(), Beginning.all(desk.catalogue()))
          .choose()
          .ifPresent(beginning -> desk.files().create(beginning.text().get()));
    }
  }

  public static final class Open {
    @Execute
    public void execute(Desk desk) {
      desk.files().open();
    }
  }

  public static final class Gallery {
    @Execute
    public void execute(Navigator navigator, Desk desk) {
      if (navigator.showsGallery() && desk.study().isOpen()) {
        navigator.showStudy();
      } else {
        navigator.showGallery();
      }
    }
  }

  public static final class Save extends WithStudy {
    @Execute
    public void execute(Desk desk) {
      desk.files().save();
    }
  }

  public static final class SaveAs extends WithStudy {
    @Execute
    public void execute(Desk desk) {
      desk.files().saveAs();
    }
  }

  public static final class ExportResults {
    @CanExecute
    public boolean isPossible(Desk desk) {
      return desk.run().outcome().isPresent();
    }

    @Execute
    public void execute(Desk desk, Display display) {
      new Export(desk, display).begin();
    }
  }

  public static final class Quit {
    @Execute
    public void execute(Desk desk, IWorkbench workbench) {
      if (desk.files().mayQuit()) {
        workbench.close();
      }
    }
  }
}

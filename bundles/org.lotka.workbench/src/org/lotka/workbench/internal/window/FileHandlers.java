package org.lotka.workbench.internal.window;

import java.nio.file.Path;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.swt.widgets.Display;
import org.lotka.study.text.KeyPath;
import org.lotka.workbench.internal.Desk;
import org.lotka.workbench.internal.dialogs.Dialogs;
import org.lotka.workbench.internal.dialogs.ImportDialog;
import org.lotka.workbench.internal.dialogs.NewStudyDialog;
import org.lotka.workbench.internal.dialogs.TableChoice;
import org.lotka.workbench.internal.document.Beginning;
import org.lotka.workbench.internal.document.OpenStudy;
import org.lotka.workbench.internal.document.Outline;
import org.lotka.workbench.internal.live.Export;

/** The commands of the File menu. */
public final class FileHandlers {
  private FileHandlers() {}

  public static final class New {
    @Execute
    public void execute(Desk desk) {
      create(desk);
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

  public static final class ImportTable {
    @Execute
    public void execute(Desk desk) {
      if (!desk.study().isOpen()) {
        create(desk);
      }
      OpenStudy study = desk.study();
      if (!study.document().isWellFormed()) {
        desk.reveal().accept(KeyPath.ROOT);
        desk.prompts().complain("The source cannot be read", "Mend it before you import a table.");
      } else if (study.isOpen()) {
        Dialogs.file(
                "Choose a table of counts",
                desk.files().usualFolder(),
                "Tables",
                "*.csv;*.tsv;*.txt;*.dat;*.xlsx")
            .ifPresent(file -> fit(desk, file));
      }
    }

    private static void fit(Desk desk, Path file) {
      OpenStudy study = desk.study();
      ImportDialog dialog = new ImportDialog(Dialogs.parent(), file, desk.outline().species());
      dialog.open();
      dialog
          .choice()
          .ifPresent(
              choice -> {
                study.edit(document -> choice.writtenInto(document, study.folder()));
                Outline.firstAnalysis(study.document(), TableChoice.FIT).ifPresent(desk.reveal());
              });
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

  private static void create(Desk desk) {
    new NewStudyDialog(Dialogs.parent(), Beginning.all(desk.catalogue()))
        .choose()
        .ifPresent(beginning -> desk.files().create(beginning.text().get()));
  }
}

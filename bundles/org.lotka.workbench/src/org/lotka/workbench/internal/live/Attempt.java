package org.lotka.workbench.internal.live;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.lotka.api.result.StudyResult;
import org.lotka.study.Catalogue;
import org.lotka.study.Study;
import org.lotka.study.read.Reading;
import org.lotka.study.read.StudyReader;
import org.lotka.study.run.Outcome;
import org.lotka.study.run.Progress;
import org.lotka.study.run.Run;
import org.lotka.study.run.RunListener;
import org.lotka.study.text.StudyDocument;

/** The job that checks and runs one text of the study. */
final class Attempt extends Job {
  /**
   * After the theory, the next move of a slider is awaited this long before the cores are taken.
   */
  private static final long SETTLING_MILLIS = 150;

  private final StudyDocument document;
  private final Path folder;
  private final Catalogue catalogue;
  private final Observer observer;
  private final CountDownLatch cancelled = new CountDownLatch(1);
  private volatile Optional<Run> run = Optional.empty();

  /** Hears of the work, on the threads that do it. */
  interface Observer {
    void checked(Checked checked);

    void progress(Progress progress);

    /** Every instant method has answered. */
    void theory(StudyResult soFar);

    void results(StudyResult soFar);

    void finished(Outcome outcome);

    void failed(Throwable defect);
  }

  Attempt(StudyDocument document, Path folder, Catalogue catalogue, Observer observer) {
    super("Running the study");
    this.document = document;
    this.folder = folder;
    this.catalogue = catalogue;
    this.observer = observer;
    setPriority(INTERACTIVE);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      Reading reading = new StudyReader(catalogue).read(document, folder);
      observer.checked(Checked.of(reading));
      reading.study().ifPresent(this::answer);
      return Status.OK_STATUS;
    } catch (CancellationException unwanted) {
      return Status.CANCEL_STATUS;
    } catch (RuntimeException | LinkageError | VirtualMachineError defect) {
      observer.failed(defect);
      return Status.error("A run failed", defect);
    }
  }

  @Override
  protected void canceling() {
    cancelled.countDown();
    run.ifPresent(Run::cancel);
  }

  private void answer(Study study) {
    Run started = new Run(study, Runtime.getRuntime().availableProcessors(), new Relay());
    run = Optional.of(started);
    if (cancelled.getCount() > 0) {
      observer.finished(started.call());
    }
  }

  private final class Relay implements RunListener {
    private boolean settled;

    @Override
    public boolean wantsResults() {
      return true;
    }

    @Override
    public void progress(Progress progress) {
      observer.progress(progress);
    }

    @Override
    public void results(StudyResult soFar, boolean theoryDone) {
      if (theoryDone && !settled) {
        settled = true;
        observer.theory(soFar);
        settle();
      } else {
        observer.results(soFar);
      }
    }

    private void settle() {
      try {
        cancelled.await(SETTLING_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
      }
    }
  }
}

package org.lotka.cli.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lotka.batch.Export;
import org.lotka.batch.FolderException;
import org.lotka.batch.FolderRun;
import org.lotka.batch.ResultsFolder;
import org.lotka.study.Study;
import org.lotka.study.run.Outcome;
import org.lotka.study.run.Shard;

/**
 * Runs one command's studies into results folders, and tells the terminal of it. Their work is kept
 * until all have ended well, so a command that is repeated does only what is missing.
 */
final class TerminalRunner implements Closeable {
  private static final int MOST_SHORTFALLS = 12;

  private final Surroundings surroundings;
  private final int threads;
  private final List<FolderRun> runs = new ArrayList<>();
  private boolean unwritten;
  private boolean incomplete;

  TerminalRunner(Surroundings surroundings, int threads) {
    this.surroundings = surroundings;
    this.threads = threads;
  }

  Status run(Study study, Path folder) {
    try {
      FolderRun run = resultsIn(folder).open(study);
      runs.add(run);
      if (run.isResumed()) {
        surroundings.err().println("Resuming from the work saved in " + folder + ".");
      }
      return finish(run, folder);
    } catch (IOException failure) {
      unwritten = true;
      return report(failure, surroundings);
    }
  }

  Status merge(Path folder) throws IOException {
    FolderRun run = resultsIn(folder).openMerge();
    runs.add(run);
    return finish(run, folder);
  }

  /** After the last study. */
  void conclude() throws IOException {
    if (!unwritten && !incomplete) {
      for (FolderRun run : runs) {
        run.discardWork();
      }
    } else if (incomplete && runs.stream().anyMatch(FolderRun::hasWork)) {
      surroundings
          .out()
          .println("The finished work is kept, so the same command repeats only what failed.");
    }
  }

  @Override
  public void close() throws IOException {
    for (FolderRun run : runs) {
      run.close();
    }
  }

  Status runShard(Study study, Path folder, Shard shard) {
    try (ProgressLine progress = new ProgressLine(surroundings);
        Interruption interruption = new Interruption(surroundings)) {
      resultsIn(folder).runShard(study, shard, threads, progress);
    } catch (IOException failure) {
      return report(failure, surroundings);
    }
    surroundings
        .out()
        .println("Shard " + shard + " is done. When all are, run: lotka merge " + folder);
    return Status.DONE;
  }

  static Status report(IOException failure, Surroundings surroundings) {
    surroundings.complain(String.valueOf(failure.getMessage()));
    return failure instanceof FolderException ? Status.MISTAKE : Status.FAILURE;
  }

  private Status finish(FolderRun run, Path folder) throws IOException {
    try (Interruption interruption = new Interruption(surroundings)) {
      Outcome outcome;
      try (ProgressLine progress = new ProgressLine(surroundings)) {
        outcome = run.call(threads, progress);
      }
      new ResultPrinter(surroundings.out()).print(outcome);
      Status status = complainOf(outcome.shortfalls());
      Export export = run.export(outcome);
      export.troubles().forEach(surroundings::complain);
      Path report = folder.resolve("report.html");
      surroundings.out().println();
      surroundings.out().println("Results: " + (Files.exists(report) ? report : folder));
      export
          .fittedStudies()
          .forEach(file -> surroundings.out().println("A study with the estimates: " + file));
      incomplete |= status == Status.FAILURE || !export.troubles().isEmpty();
      return export.hasDefect() ? Status.FAILURE : status;
    }
  }

  private Status complainOf(List<Outcome.Shortfall> shortfalls) {
    shortfalls.stream()
        .sorted(Comparator.comparing(shortfall -> !shortfall.isDefect()))
        .limit(MOST_SHORTFALLS)
        .forEach(shortfall -> surroundings.complain(shortfall.text()));
    if (shortfalls.size() > MOST_SHORTFALLS) {
      surroundings.complain("more answers are missing; run.json lists them");
    }
    if (shortfalls.stream().anyMatch(Outcome.Shortfall::isDefect)) {
      return Status.FAILURE;
    }
    return shortfalls.isEmpty() ? Status.DONE : Status.NO_ANSWER;
  }

  private ResultsFolder resultsIn(Path folder) {
    return new ResultsFolder(folder, surroundings.catalogue());
  }
}

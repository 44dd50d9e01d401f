package org.lotka.cli.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.lotka.batch.ExportSummary;
import org.lotka.batch.FolderException;
import org.lotka.batch.FolderRun;
import org.lotka.batch.ResultsFolder;
import org.lotka.charts.data.AicRanking;
import org.lotka.study.Study;
import org.lotka.study.run.RunOutcome;
import org.lotka.study.run.Shard;

/**
 * Runs one command's studies into results folders, and tells the terminal of it. Their work is kept
 * until all have ended well, so a command that is repeated does only what is missing.
 */
final class TerminalRunner implements Closeable {
  private static final int MOST_SHORTFALLS = 12;

  private final CommandContext context;
  private final int threads;
  private final List<FolderRun> runs = new ArrayList<>();
  private final List<List<AicRanking.Entry>> fitsByStudy = new ArrayList<>();
  private boolean unwritten;
  private boolean incomplete;

  TerminalRunner(CommandContext context, int threads) {
    this.context = context;
    this.threads = threads;
  }

  ExitStatus run(Study study, Path folder) {
    try {
      FolderRun run = resultsIn(folder).open(study);
      runs.add(run);
      if (run.isResumed()) {
        context.err().println("Resuming from the work saved in " + folder + ".");
      }
      return finish(run, folder);
    } catch (IOException failure) {
      unwritten = true;
      return report(failure, context);
    }
  }

  ExitStatus merge(Path folder) throws IOException {
    FolderRun run = resultsIn(folder).openMerge();
    runs.add(run);
    return finish(run, folder);
  }

  /** After the last study. */
  void conclude() throws IOException {
    if (fitsByStudy.stream().filter(fits -> !fits.isEmpty()).count() > 1) {
      new ResultPrinter(context.out())
          .printRankings(fitsByStudy.stream().flatMap(List::stream).toList());
    }
    if (!unwritten && !incomplete) {
      for (FolderRun run : runs) {
        run.discardWork();
      }
    } else if (incomplete && runs.stream().anyMatch(FolderRun::hasWork)) {
      context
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

  ExitStatus runShard(Study study, Path folder, Shard shard) {
    try (ProgressLine progress = new ProgressLine(context);
        InterruptHook hook = new InterruptHook(context)) {
      resultsIn(folder).runShard(study, shard, threads, progress);
    } catch (IOException failure) {
      return report(failure, context);
    }
    context.out().println("Shard " + shard + " is done. When all are, run: lotka merge " + folder);
    return ExitStatus.DONE;
  }

  static ExitStatus report(IOException failure, CommandContext context) {
    context.complain(String.valueOf(failure.getMessage()));
    return failure instanceof FolderException ? ExitStatus.MISTAKE : ExitStatus.FAILURE;
  }

  private ExitStatus finish(FolderRun run, Path folder) throws IOException {
    try (InterruptHook hook = new InterruptHook(context)) {
      RunOutcome outcome;
      try (ProgressLine progress = new ProgressLine(context)) {
        outcome = run.call(threads, progress);
      }
      new ResultPrinter(context.out()).print(outcome);
      fitsByStudy.add(AicRanking.fitsOf(outcome.result(), folder.getFileName() + "/"));
      ExitStatus status = complainOf(outcome.shortfalls());
      ExportSummary export = run.export(outcome);
      export.failures().forEach(context::complain);
      Path report = folder.resolve("report.html");
      context.out().println();
      context.out().println("Results: " + (Files.exists(report) ? report : folder));
      export
          .fittedStudies()
          .forEach(file -> context.out().println("A study with the estimates: " + file));
      incomplete |= status == ExitStatus.FAILURE || !export.failures().isEmpty();
      if (!outcome.figureMistakes().isEmpty()) {
        status = status.worse(ExitStatus.NO_ANSWER);
      }
      return export.hasDefect() ? ExitStatus.FAILURE : status;
    }
  }

  private ExitStatus complainOf(List<RunOutcome.Shortfall> shortfalls) {
    Collection<List<RunOutcome.Shortfall>> alike =
        shortfalls.stream()
            .sorted(Comparator.comparing(shortfall -> !shortfall.isDefect()))
            .collect(
                Collectors.groupingBy(
                    each -> List.of(each.subject(), each.lack()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
    alike.stream().limit(MOST_SHORTFALLS).map(TerminalRunner::once).forEach(context::complain);
    if (alike.size() > MOST_SHORTFALLS) {
      context.complain("more answers are missing; run.json lists them");
    }
    if (shortfalls.stream().anyMatch(RunOutcome.Shortfall::isDefect)) {
      return ExitStatus.FAILURE;
    }
    return shortfalls.isEmpty() ? ExitStatus.DONE : ExitStatus.NO_ANSWER;
  }

  /** What is missing for one reason at several points of a sweep. */
  private static String once(List<RunOutcome.Shortfall> alike) {
    String others = alike.size() > 2 ? (alike.size() - 1) + " more points, up to " : "";
    String last = alike.get(alike.size() - 1).point();
    return alike.get(0).text() + (alike.size() > 1 ? " (likewise at " + others + last + ")" : "");
  }

  private ResultsFolder resultsIn(Path folder) {
    return new ResultsFolder(folder, context.catalogue());
  }
}

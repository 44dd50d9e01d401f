package org.lotka.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Joins the shards in a results folder, or names those that are missing.")
final class MergeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "The folder that the shards were run into.")
  String folder = "";

  @Mixin Threads threads = new Threads();

  private final Surroundings surroundings;

  MergeCommand(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  @Override
  public Integer call() throws Refusal, IOException {
    try (TerminalRunner runner = new TerminalRunner(surroundings, threads.count())) {
      Status status = runner.merge(StudyFile.pathOf(folder));
      runner.conclude();
      return status.code();
    }
  }
}

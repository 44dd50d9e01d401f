package org.lotka.batch.internal.slurm;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotka.batch.FolderException;
import org.lotka.batch.SlurmRequest;
import org.lotka.batch.internal.folder.Claim;
import org.lotka.batch.internal.resume.Ranges;
import org.lotka.charts.data.FileNames;
import org.lotka.study.text.Spelling;

/**
 * A shell script that submits a job array and the merge that waits for it. Users' text reaches it
 * only in quotes, or after it has been seen to hold nothing that a shell or sbatch would act on.
 */
public final class SlurmScript {
  public static final String LOGS = Claim.HOME + "/logs";

  private static final Pattern OPTION =
      Pattern.compile("--[a-z][a-z-]*(=[\\w.,:+@%/=&|*\\[\\]-]+)?");
  private static final String HEAD =
      """
      #!/bin/sh
      # Submits the shards that are not done yet, and their merge. Prints the ids of the jobs.
      set -eu
      cd %s
      """;
  private static final String JOB =
      """

      %s() {
        sbatch --parsable "$@" <<'END'
      #!/bin/sh
      %s
      exec %s %s --threads "${SLURM_CPUS_PER_TASK:-1}"
      END
      }
      """;

  /** The merge starts however the array ends, so that it can name the shards that are missing. */
  private static final String BOTH =
      """

      array=$(shards)
      echo "${array%%;*}"
      merge --dependency="afterany:${array%%;*}"
      """;

  private final SlurmRequest request;
  private final String launcher;
  private final String folder;

  public SlurmScript(SlurmRequest request, Path launcher, Path folder) throws FolderException {
    this.request = request;
    this.launcher = quoted(launcher.toAbsolutePath());
    this.folder = quoted(folder.toAbsolutePath());
    for (String option : request.options()) {
      if (!OPTION.matcher(option).matches()) {
        throw new FolderException(
            Spelling.quoted(option)
                + " cannot be passed to sbatch: write --name=value, with no spaces or quotes");
      }
    }
  }

  /** The study's path starts at the results folder. */
  public String text(Path study, Ranges shards) throws FolderException {
    String name = "lotka-" + FileNames.safe(request.name());
    String merge =
        job(
            "merge",
            List.of("--job-name=" + name + "-merge", "--output=" + LOGS + "/merge.log"),
            "merge .");
    if (shards.isEmpty()) {
      return HEAD.formatted(folder) + merge + "\nmerge\n";
    }
    String array =
        job(
            "shards",
            List.of(
                "--job-name=" + name, "--array=" + shards, "--output=" + LOGS + "/shard-%a.log"),
            "run "
                + quoted(study)
                + " --out . --shard \"$SLURM_ARRAY_TASK_ID/"
                + request.shards()
                + "\"");
    return HEAD.formatted(folder) + array + merge + BOTH;
  }

  private String job(String function, List<String> own, String arguments) {
    String directives =
        Stream.of(own, List.of("--open-mode=append", "--requeue"), request.options())
            .flatMap(List::stream)
            .map(option -> "#SBATCH " + option)
            .collect(Collectors.joining("\n"));
    return JOB.formatted(function, directives, launcher, arguments);
  }

  private static String quoted(Path path) throws FolderException {
    String text = path.toString();
    if (!Spelling.printable(text).equals(text)) {
      throw new FolderException(
          "the path "
              + Spelling.quoted(text)
              + " has a control character, which Slurm cannot take");
    }
    return "'" + text.replace("'", "'\\''") + "'";
  }
}

package org.lotka.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What to ask of Slurm.
 *
 * @param name for the jobs; any text
 * @param options for sbatch, such as {@code --time=2:00:00}
 * @param folders those that environment variables name, which the jobs must find from anywhere
 */
public record SlurmRequest(
    String name, int shards, List<String> options, Map<String, Path> folders) {
  public SlurmRequest {
    options = List.copyOf(options);
    folders = Map.copyOf(folders);
  }
}

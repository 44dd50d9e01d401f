package org.lotka.batch;

import java.util.List;

/**
 * What to ask of Slurm.
 *
 * @param name for the jobs; any text
 * @param options for sbatch, such as {@code --time=2:00:00}
 */
public record SlurmRequest(String name, int shards, List<String> options) {
  public SlurmRequest {
    options = List.copyOf(options);
  }
}

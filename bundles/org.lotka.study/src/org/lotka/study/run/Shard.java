package org.lotka.study.run;

import java.util.Optional;

/**
 * One of the processes that divide a run. They take whole points of the sweep in turn, and divide
 * the ensembles of the points that are left over.
 *
 * @param number from 1 to the count
 */
public record Shard(int number, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  public Shard {
    if (number < 1 || number > count) {
      throw new IllegalArgumentException("a shard's number is from 1 to the number of shards");
    }
  }

  /** This shard's place among those that work on a point, if it is one of them. */
  public Optional<Shard> partIn(int point, int points) {
    int leftOver = points % count;
    int whole = points - leftOver;
    int place = number - 1;
    if (point < whole) {
      return Optional.of(WHOLE).filter(any -> point % count == place);
    }
    int group = point - whole;
    int members = (count - 1 - group) / leftOver + 1;
    return place % leftOver == group
        ? Optional.of(new Shard(place / leftOver + 1, members))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}

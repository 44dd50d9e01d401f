package org.lotka.study.run;

import java.time.Duration;
import java.util.Optional;
import org.lotka.api.Numbers;

/**
 * How far a run has come.
 *
 * @param share from 0 to 1
 * @param timeLeft absent until there is a pace to go by
 * @param activity such as "stationary by monte-carlo"
 */
public record Progress(double share, Optional<Duration> timeLeft, String activity) {
  /** A span as people say it: "40 s", "3 min", "2.5 h". */
  public static String inWords(Duration time) {
    long seconds = Math.max(1, time.toSeconds());
    if (seconds < 100) {
      return seconds + " s";
    }
    long minutes = (seconds + 30) / 60;
    if (minutes < 100) {
      return minutes + " min";
    }
    return minutes < 48 * 60
        ? Numbers.rounded(minutes / 60.0, 2) + " h"
        : Numbers.rounded(minutes / 1440.0, 2) + " days";
  }
}

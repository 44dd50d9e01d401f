package org.lotka.study.run;

import java.time.Duration;
import java.util.Optional;

/**
 * How far a run has come.
 *
 * @param share from 0 to 1
 * @param timeLeft absent until there is a pace to go by
 * @param activity such as "stationary by monte-carlo"
 */
public record Progress(double share, Optional<Duration> timeLeft, String activity) {}

package org.lotka.api.noise;

import java.util.Map;
import org.lotka.algebra.Expression;

/**
 * A block of paths that are simulated side by side. Each path has one lane, its place in every
 * array, and a random stream of its own. Lotka implements it; a plug-in only calls it.
 *
 * <p>A seed gives the same numbers everywhere only if a {@link Sampler} takes all its randomness
 * from here, lets no lane affect another, and uses {@link StrictMath} for logarithms and the like.
 */
public interface Lanes {
  /** The length of every array. */
  int count();

  /** An array for what a path must remember. Lotka copies a lane of it when it copies the path. */
  double[] newState();

  /** A uniform number strictly between 0 and 1 from one lane's stream. */
  double uniform(int lane);

  /** A standard normal number from one lane's stream. */
  double normal(int lane);

  /** An action that refills the arrays with standard normal numbers, far faster than one by one. */
  Runnable normals(double[]... arrays);

  /** An action that evaluates a formula in each lane, in vector code. */
  Runnable formula(Expression formula, Map<String, double[]> symbols, double[] results);
}

package org.lotka.stability.internal.linear;

import org.lotka.api.analysis.Method;
import org.lotka.api.analysis.Standing;

/** A method that keeps only the first order in the noise. */
interface LinearMethod extends Method {
  @Override
  default String name() {
    return "linear";
  }

  @Override
  default Standing standing() {
    return Standing.APPROXIMATE;
  }
}

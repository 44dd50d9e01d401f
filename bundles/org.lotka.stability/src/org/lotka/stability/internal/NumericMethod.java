package org.lotka.stability.internal;

import org.lotka.api.analysis.Method;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Standing;
import org.lotka.api.analysis.Verdict;

/** A method that solves the equations without their noise. */
public interface NumericMethod extends Method {
  @Override
  default String name() {
    return "numeric";
  }

  @Override
  default Standing standing() {
    return Standing.CONVERGED;
  }

  @Override
  default Verdict appliesTo(Question question) {
    return Verdict.APPLIES;
  }
}

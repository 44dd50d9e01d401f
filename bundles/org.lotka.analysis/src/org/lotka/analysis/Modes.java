package org.lotka.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A Jacobian's eigenvalues, well enough to choose a step or a duration by. */
public final class Modes {
  private Modes() {}

  /** None if the Jacobian is zero or not finite. Its entries must be free of the species' units. */
  public static List<Complex> of(double[][] jacobian) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(jacobian);
    double norm = matrix.getNorm();
    if (!(norm > 0 && Double.isFinite(norm))) {
      return List.of();
    }
    try {
      var solved = new EigenDecomposition(matrix.scalarMultiply(1 / norm));
      return IntStream.range(0, jacobian.length)
          .mapToObj(i -> new Complex(solved.getRealEigenvalue(i), solved.getImagEigenvalue(i)))
          .map(mode -> mode.multiply(norm))
          .toList();
    } catch (MaxCountExceededException | MathArithmeticException unsolved) {
      // The norm bounds every eigenvalue, which is enough for a first guess.
      return List.of(new Complex(norm));
    }
  }
}

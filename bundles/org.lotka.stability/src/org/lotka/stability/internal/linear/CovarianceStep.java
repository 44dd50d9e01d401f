package org.lotka.stability.internal.linear;

import static org.ejml.dense.row.CommonOps_DDRM.add;
import static org.ejml.dense.row.CommonOps_DDRM.addEquals;
import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.multAdd;
import static org.ejml.dense.row.CommonOps_DDRM.multAddTransB;
import static org.ejml.dense.row.CommonOps_DDRM.scale;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * The exact effect of C' = JC + CJ^T + Q over some time, for constant J and Q. It sums Taylor's
 * series over a short time and doubles that, so stiff, neutral and unstable J are all alike to it.
 *
 * @param growth exp(J time) - I, in which a slow mode is not lost against the identity
 * @param gain the covariance that builds up from none
 */
record CovarianceStep(DMatrixRMaj growth, DMatrixRMaj gain) {
  private static final int TERMS = 9;

  /** The series starts from a time that makes the norm of J time less than 2 to minus this. */
  private static final int SHORTNESS = 5;

  static CovarianceStep over(double time, DMatrixRMaj jacobian, DMatrixRMaj diffusion) {
    double norm = time * NormOps_DDRM.inducedPInf(jacobian);
    int doublings = Math.max(0, Math.getExponent(norm) + 1 + SHORTNESS);
    CovarianceStep step = bySeries(Math.scalb(time, -doublings), jacobian, diffusion);
    for (int i = 0; i < doublings; i++) {
      step = step.twice();
    }
    return step;
  }

  DMatrixRMaj applyTo(DMatrixRMaj covariance) {
    DMatrixRMaj half = carry(covariance);
    DMatrixRMaj result = add(half, gain, gain.createLike());
    multAddTransB(half, growth, result);
    return result;
  }

  /** The product exp(J time) times some columns. */
  DMatrixRMaj carry(DMatrixRMaj columns) {
    DMatrixRMaj result = columns.copy();
    multAdd(growth, columns, result);
    return result;
  }

  /** The variances after none, one, two and more of these steps. */
  List<double[]> variancesFromNone(int count) {
    return Stream.iterate(gain.createLike(), this::applyTo)
        .limit(count)
        .map(CovarianceStep::variances)
        .toList();
  }

  /** The diagonal, which only rounding could make negative. */
  static double[] variances(DMatrixRMaj covariance) {
    return IntStream.range(0, covariance.numRows)
        .mapToDouble(i -> Math.max(0, covariance.get(i, i)))
        .toArray();
  }

  private CovarianceStep twice() {
    DMatrixRMaj doubled = carry(growth);
    addEquals(doubled, growth);
    return new CovarianceStep(doubled, applyTo(gain));
  }

  private static CovarianceStep bySeries(double time, DMatrixRMaj jacobian, DMatrixRMaj diffusion) {
    DMatrixRMaj growth = jacobian.createLike();
    DMatrixRMaj gain = jacobian.createLike();
    DMatrixRMaj power = CommonOps_DDRM.identity(jacobian.numRows);
    DMatrixRMaj term = diffusion.copy();
    for (int order = 1; order <= TERMS; order++) {
      power = mult(jacobian, power, power.createLike());
      scale(time / order, power);
      addEquals(growth, power);
      scale(time / order, term);
      addEquals(gain, term);
      DMatrixRMaj next = mult(jacobian, term, term.createLike());
      multAddTransB(term, jacobian, next);
      term = next;
    }
    return new CovarianceStep(growth, gain);
  }
}

package org.lotka.stability.internal.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lotka.algebra.Evaluator;
import org.lotka.algebra.Expression;
import org.lotka.api.Finding;
import org.lotka.api.model.Dynamics;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.model.Equation;
import org.lotka.api.noise.Noise;
import org.lotka.api.noise.Spectrum;
import org.lotka.solver.ode.VectorField;

/**
 * An ecosystem split into its mean motion and the noises that disturb it. The two calculi differ
 * only at second order in the noise, so they are not told apart.
 *
 * @param mean the noiseless equations, with each noise's mean added
 */
record Linearisation(Ecosystem mean, VectorField field, List<Source> sources) {
  static Finding<Linearisation> of(Ecosystem ecosystem) {
    Dynamics dynamics = Dynamics.inDensities(ecosystem);
    List<String> inputs = new ArrayList<>(ecosystem.species());
    inputs.add(Ecosystem.TIME);
    List<Equation> equations = new ArrayList<>(ecosystem.equations());
    List<Source> sources = new ArrayList<>();
    for (int j = 0; j < dynamics.noises().size(); j++) {
      Noise noise = dynamics.noises().get(j);
      Finding<Spectrum> stated = noise.spectrum();
      if (stated instanceof Finding.Missing<Spectrum> missing) {
        return Finding.missing(missing.reason());
      }
      Spectrum spectrum = stated.orElseThrow();
      List<Expression> response = dynamics.response(j);
      sources.add(new Source(noise, spectrum, Evaluator.of(response, inputs)));
      for (int i = 0; i < equations.size(); i++) {
        Expression shifted = equations.get(i).rate().plus(response.get(i).times(spectrum.mean()));
        equations.set(i, new Equation(equations.get(i).species(), shifted));
      }
    }
    Ecosystem mean = new Ecosystem(equations, ecosystem.parameters(), List.of(), Optional.empty());
    return Finding.of(new Linearisation(mean, VectorField.of(mean), List.copyOf(sources)));
  }

  /** Whether the time is in neither the equations nor the noises' factors. */
  static boolean isSteady(Ecosystem ecosystem) {
    return Dynamics.inDensities(ecosystem).isAutonomous();
  }

  List<Source> coloured() {
    return sources.stream().filter(source -> !source.isFlat()).toList();
  }

  DMatrixRMaj jacobian(double time, double[] densities) {
    return new DMatrixRMaj(field.jacobian(time, densities));
  }

  /** The rate at which the noises without memory build up covariance. */
  DMatrixRMaj diffusion(double time, double[] densities) {
    DMatrixRMaj sum = new DMatrixRMaj(densities.length, densities.length);
    for (Source source : sources) {
      if (source.isFlat()) {
        DMatrixRMaj own = outerSquare(source.responseAt(time, densities));
        CommonOps_DDRM.addEquals(sum, source.spectrum().density(0), own);
      }
    }
    return sum;
  }

  static DMatrixRMaj outerSquare(double[] vector) {
    DMatrixRMaj square = new DMatrixRMaj(vector.length, vector.length);
    CommonOps_DDRM.multOuter(DMatrixRMaj.wrap(vector.length, 1, vector), square);
    return square;
  }
}

package org.lotka.stability.internal.linear;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.lotka.analysis.Stationary;
import org.lotka.api.Finding;
import org.lotka.api.analysis.Execution;
import org.lotka.api.analysis.Method;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Verdict;
import org.lotka.api.result.Answer;
import org.lotka.api.result.Quantity;
import org.lotka.api.result.Shape;
import org.lotka.api.setting.GridAxis;
import org.osgi.service.component.annotations.Component;

/** The stationary law of small fluctuations about a stable equilibrium. */
@Component(service = Method.class)
public final class LinearStationary implements LinearMethod {
  private static final double DEVIATIONS_DRAWN = 4;

  @Override
  public String analysis() {
    return Stationary.NAME;
  }

  @Override
  public String summary() {
    return "Small fluctuations about a stable equilibrium, for any number of species.";
  }

  @Override
  public Verdict appliesTo(Question question) {
    return Fluctuations.verdict(question.ecosystem());
  }

  @Override
  public Finding<Answer> answer(Question question, Execution execution) {
    return Fluctuations.of(question.ecosystem())
        .map(found -> describe(found, question.ecosystem().species()));
  }

  private static Answer describe(Fluctuations fluctuations, List<String> species) {
    double[] means = fluctuations.centre().densities();
    double[] variances = fluctuations.variances();
    Answer.Builder answer = Answer.builder();
    for (int i = 0; i < means.length; i++) {
      String name = species.get(i);
      Lognormal law = Lognormal.matching(means[i], variances[i]);
      answer.add(Quantity.of(name + ".mean", means[i]));
      answer.add(Quantity.of(name + ".variance", variances[i]));
      for (Stationary.Quantile quantile : Stationary.QUANTILES) {
        answer.add(Quantity.of(name + "." + quantile.suffix(), law.quantile(quantile.share())));
      }
      if (variances[i] > 0) {
        answer.add(Stationary.marginal(name, false).with(law.curve()));
      }
    }
    Spread.widest(species, means, variances).warning().ifPresent(answer::add);
    return answer.build();
  }

  /** It agrees with the normal law to first order, and allows no negative population. */
  private record Lognormal(double median, double width) {
    static Lognormal matching(double mean, double variance) {
      double square = Math.log1p(variance / (mean * mean));
      return new Lognormal(mean * Math.exp(-square / 2), Math.sqrt(square));
    }

    double quantile(double share) {
      return median * Math.exp(width * Math.sqrt(2) * Erf.erfInv(2 * share - 1));
    }

    Shape curve() {
      double[] scores =
          new GridAxis("score", -DEVIATIONS_DRAWN, DEVIATIONS_DRAWN, 201, false).values();
      double[] levels =
          Arrays.stream(scores).map(score -> median * Math.exp(width * score)).toArray();
      double[] density = new double[scores.length];
      Arrays.setAll(
          density,
          i -> Math.exp(-scores[i] * scores[i] / 2) / (Math.sqrt(2 * Math.PI) * width * levels[i]));
      return new Shape.Line(levels, density);
    }
  }
}

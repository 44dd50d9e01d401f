package org.lotka.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GradientProperties {
  private static final List<String> NAMES = List.of("a", "b", "c", "d");
  private static final List<String> FORMS =
      List.of(
          "# + # - #",
          "# - (# + #)",
          "0.3*#",
          "#*#",
          "#/#",
          "#^2",
          "#^#",
          "-#",
          "exp(#)",
          "sqrt(#)",
          "max(#, #)",
          "mod(#, #)",
          "if(# < 1, #, #)");

  @Property(tries = 300, seed = "1")
  void aGradientHoldsTheVeryFormulasOfTheDerivatives(@ForAll long seed) {
    Expression formula = Expression.parse(formula(new SplittableRandom(seed), 3)).bind(Map.of());
    Map<String, Expression> gradient = formula.gradient();
    assertThat(gradient.keySet()).isEqualTo(formula.symbols());
    gradient.forEach((name, slope) -> assertThat(slope).isEqualTo(formula.derivative(name)));
  }

  /** An evaluator of so many terms uses its working space again. The reference is the tree's. */
  @Property(tries = 5, seed = "3")
  void aLargeEvaluatorCarriesNothingFromOneCallToAnother(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Expression> formulas =
        IntStream.range(0, 600)
            .mapToObj(i -> Expression.parse("(a + %s)*b - c/(d + %1$s)".formatted(i)))
            .toList();
    Evaluator evaluator = Evaluator.of(formulas, NAMES);
    Stream.generate(() -> random.doubles(4, 0.1, 2).toArray()).limit(40).toList().parallelStream()
        .forEach(
            at -> {
              Map<String, Double> values = Map.of("a", at[0], "b", at[1], "c", at[2], "d", at[3]);
              assertThat(evaluator.evaluate(at))
                  .isEqualTo(
                      formulas.stream().mapToDouble(each -> each.evaluate(values)).toArray());
            });
  }

  @Property(tries = 300, seed = "2")
  void reverseAccumulationGivesTheValuesOfTheDerivatives(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Expression> formulas =
        Stream.generate(() -> Expression.parse(formula(random, 3))).limit(3).toList();
    double[] point = random.doubles(NAMES.size(), 0.5, 1.5).toArray();
    double[][] found = Evaluator.of(formulas, NAMES).jacobian(point);
    for (int i = 0; i < found.length; i++) {
      double[] expected =
          Evaluator.of(NAMES.stream().map(formulas.get(i)::derivative).toList(), NAMES)
              .evaluate(point);
      double size = Arrays.stream(expected).map(Math::abs).sum();
      if (Double.isFinite(size + Evaluator.of(formulas, NAMES).evaluate(point)[i])) {
        assertThat(found[i])
            .as("%s", formulas.get(i))
            .containsExactly(expected, within(1e-9 * (1 + size)));
      }
    }
  }

  @Property(tries = 300, seed = "3")
  void onlyAPoleHasANegativePower(@ForAll long seed) {
    Expression formula = Expression.parse(formula(new SplittableRandom(seed), 3)).bind(Map.of());
    assertThat(new Poles().of(formula))
        .containsAll(
            NAMES.stream().filter(name -> PowerFactor.of(formula, name).exponent() < 0).toList());
  }

  @Example
  void saturatingTermsHaveNoPoleButRatiosDo() {
    assertThat(new Poles().of(Expression.parse("a/(1 + a + b) + c/(c + d)"))).isEmpty();
    assertThat(new Poles().of(Expression.parse("b/(a*c + a) + d/(1 - exp(-d))")))
        .containsOnly("a", "d");
  }

  @Example
  void lagsAreFoundOnceAndReplaced() {
    Expression formula = Expression.parse("lag(a, 1)*lag(b, c) - lag(a, 1)");
    assertThat(Lag.in(formula)).hasToString("[lag(a, 1), lag(b, c)]");
    assertThat(Lag.replaced(formula, Lag::delay)).hasToString("c - 1");
  }

  @Example
  void sharedSumsAreNotWalkedAgain() {
    Expression sum = Expression.symbol("a");
    for (int i = 0; i < 60; i++) {
      sum = sum.plus(sum);
    }
    assertThat(sum.gradient().get("a")).isEqualTo(Expression.of(0x1p60));
  }

  private static String formula(SplittableRandom random, int depth) {
    if (depth == 0) {
      return NAMES.get(random.nextInt(NAMES.size()));
    }
    String[] parts = FORMS.get(random.nextInt(FORMS.size())).split("#", -1);
    return Stream.of(parts)
        .reduce((left, right) -> left + "(" + formula(random, depth - 1) + ")" + right)
        .orElseThrow();
  }
}

package org.lotka.solver.sde.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lotka.algebra.Expression;
import org.lotka.api.noise.Calculus;
import org.lotka.api.scheme.Order;
import org.lotka.api.scheme.Scheme;
import org.lotka.api.scheme.Step;
import org.lotka.solver.sde.internal.scheme.EulerMaruyama;
import org.lotka.solver.sde.internal.scheme.Heun;
import org.lotka.solver.sde.internal.scheme.Milstein;

class SchemeCheckTest {
  @ParameterizedTest
  @MethodSource("org.lotka.solver.sde.Ensembles#schemes")
  void eachSchemeHasTheOrdersThatItDeclares(Scheme scheme) {
    assertThat(SchemeCheck.of(scheme)).hasSize(6).allMatch(Check::passed);
  }

  @Test
  void theMeasuredOrdersTellTheSchemesApart() {
    assertThat(Convergence.multiplicative(new EulerMaruyama()).measured().strong())
        .isCloseTo(0.5, within(0.15));
    assertThat(Convergence.multiplicative(new Milstein()).measured().strong())
        .isCloseTo(1, within(0.15));
    assertThat(Convergence.additive(new Milstein()).measured().weak()).isCloseTo(1, within(0.35));
    assertThat(Convergence.additive(new Heun()).measured().weak()).isCloseTo(2, within(0.2));
  }

  @Test
  void anOrderThatIsClaimedTooHighFails() {
    Scheme boastful =
        new Misdeclared(new EulerMaruyama(), Calculus.ITO, new Order(2, 1), new Order(1, 1));
    assertThat(failures(boastful))
        .containsExactly(
            "weak order with additive noise", "strong order with multiplicative noise");
  }

  @Test
  void theWrongCalculusFails() {
    Scheme confused = new Misdeclared(new Heun(), Calculus.ITO, new Order(2, 1), new Order(1, 1));
    assertThat(failures(confused)).containsExactly("limit with multiplicative noise");
  }

  private static List<String> failures(Scheme scheme) {
    return SchemeCheck.of(scheme).stream()
        .filter(check -> !check.passed())
        .map(Check::subject)
        .toList();
  }

  private record Misdeclared(
      Scheme formulas, Calculus calculus, Order additiveOrder, Order multiplicativeOrder)
      implements Scheme {
    @Override
    public String name() {
      return "misdeclared";
    }

    @Override
    public String summary() {
      return formulas.summary();
    }

    @Override
    public List<Expression> advance(Step step) {
      return formulas.advance(step);
    }
  }
}

package org.lotka.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.lotka.algebra.Expression;

class CoexistenceProperties {
  /** A food chain built around a known equilibrium, in units that are anywhere in the range. */
  @Property(tries = 150, seed = "1")
  void findsTheEquilibriumOfAChainInAnyUnits(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 30) int size,
      @ForAll boolean saturating) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] densities = random.doubles(size, -6, 9).map(each -> Math.pow(10, each)).toArray();
    Expression saturation = Expression.of(saturating ? 0.3 : 0);
    List<Equation> equations = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Expression own = relative(i, densities);
      Expression growth = Expression.ONE.minus(own);
      if (i > 0) {
        growth =
            growth.plus(
                meeting(relative(i - 1, densities), relative(i - 1, densities), saturation));
      }
      if (i + 1 < size) {
        growth = growth.minus(meeting(relative(i + 1, densities), own, saturation));
      }
      Expression rate = Expression.symbol("s" + i).times(growth);
      equations.add(new Equation("s" + i, rate.times(Math.pow(10, random.nextDouble(-4, 4)))));
    }
    double[] found = ecosystem(equations).coexistence().orElseThrow();
    for (int i = 0; i < size; i++) {
      assertThat(found[i]).isCloseTo(densities[i], withinPercentage(1e-8));
    }
  }

  @Example
  void prefersTheStateThatIsNoSaddle() {
    List<Equation> allee = List.of(Equation.of("x", "x*(x/20 - 1)*(1 - x/500)"));
    assertThat(ecosystem(allee).coexistence().orElseThrow()[0])
        .isCloseTo(500, withinPercentage(1e-10));
  }

  @Example
  void saysWhenThereIsAContinuum() {
    List<Equation> equals =
        List.of(Equation.of("x", "x*(1 - x - y)"), Equation.of("y", "y*(1 - x - y)"));
    assertThat(ecosystem(equals).coexistence().whyMissing().orElseThrow()).contains("continuum");
  }

  /** Holling's second type, less its value at the equilibrium. */
  private static Expression meeting(Expression other, Expression eaten, Expression saturation) {
    Expression form = Expression.parse("0.5*(other/(1 + h*eaten) - 1/(1 + h))");
    return form.substitute(Map.of("other", other, "eaten", eaten, "h", saturation));
  }

  private static Expression relative(int species, double[] densities) {
    return Expression.symbol("s" + species).times(1 / densities[species]);
  }

  private static Ecosystem ecosystem(List<Equation> equations) {
    return new Ecosystem(equations, List.of(), List.of(), Optional.empty());
  }
}

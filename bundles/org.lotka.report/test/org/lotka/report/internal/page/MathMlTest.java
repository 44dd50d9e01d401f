package org.lotka.report.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lotka.algebra.Expression;

class MathMlTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a - (b + c); a−(b+c)",
        "a + (b - c); a+b−c",
        "(a + b)*(c - d); (a+b)(c−d)",
        "a*-b; a(−b)",
        "a + -b*c; a+(−bc)",
        "-(a + b); −(a+b)",
        "x*2*3^y; x⋅2⋅3y",
        "(a*b)^2; (ab)2",
        "(-a)^2; (−a)2",
        "alpha*max(omega, 1e-9); αmax(ω,1×10−9)"
      })
  void keepsJustTheBracketsThatMatter(String typed, String read) {
    assertThat(MathMl.inline(Expression.parse(typed)).replaceAll("<[^>]*>", "")).isEqualTo(read);
  }

  @Test
  void anUnderscoreBetweenWordsMakesNoIndex() {
    assertThat(MathMl.inline(Expression.symbol("snowshoe_hare")))
        .isEqualTo("<math><mi>snowshoe_hare</mi></math>");
    assertThat(MathMl.inline(Expression.symbol("k_max")))
        .isEqualTo("<math><msub><mi>k</mi><mi>max</mi></msub></math>");
  }

  @Test
  void setsFractionsAndIndices() {
    assertThat(MathMl.inline(Expression.parse("k1/(1 + h)")))
        .isEqualTo(
            "<math><mfrac><msub><mi>k</mi><mn>1</mn></msub>"
                + "<mrow><mn>1</mn><mo>+</mo><mi>h</mi></mrow></mfrac></math>");
  }
}

package org.lotka.report.internal.page;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lotka.algebra.Binary;
import org.lotka.algebra.Constant;
import org.lotka.algebra.Expression;
import org.lotka.algebra.Function;
import org.lotka.algebra.Operator;
import org.lotka.algebra.Symbol;
import org.lotka.algebra.Unary;
import org.lotka.api.Numbers;
import org.lotka.charts.data.Markup;

/** Sets an expression as MathML, with only the brackets that a mathematician would write. */
final class MathMl {
  private static final String MINUS = "<mo>−</mo>";
  private static final String THIN_SPACE = "<mspace width=\"0.2em\"></mspace>";
  private static final Pattern INDEXED = Pattern.compile("(\\p{L}+)(?:_(\\w+)|(\\d+))");
  private static final String GREEK = "αβγδεζηθικλμνξρστυφχψω";
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau"
                  + " upsilon phi chi psi omega")
              .split(" "));

  private MathMl() {}

  static String inline(Expression expression) {
    return "<math>" + set(expression) + "</math>";
  }

  static String rateOfChange(String species, Expression rate) {
    String differential = "<mi mathvariant=\"normal\">d</mi>";
    String derivative =
        tag(
            "mfrac",
            row(differential + THIN_SPACE + name(species)) + row(differential + "<mi>t</mi>"));
    return "<div><math displaystyle=\"true\">"
        + derivative
        + "<mo>=</mo>"
        + set(rate)
        + "</math></div>";
  }

  /** Always one element. */
  private static String set(Expression expression) {
    if (expression instanceof Binary binary) {
      return binary(binary.operator(), binary.left(), binary.right());
    }
    if (expression instanceof Unary unary) {
      return unary(unary.function(), unary.argument());
    }
    return expression instanceof Symbol symbol
        ? name(symbol.name())
        : number((Constant) expression);
  }

  private static String binary(Operator operator, Expression left, Expression right) {
    return switch (operator) {
      case ADD -> row(set(left) + "<mo>+</mo>" + bracketedIf(isSigned(right), right));
      case SUBTRACT -> row(set(left) + MINUS + operand(right));
      case MULTIPLY -> row(bracketedIf(isSum(left), left) + times(right) + operand(right));
      case DIVIDE -> tag("mfrac", set(left) + set(right));
      case POWER -> tag("msup", bracketedIf(!isAtom(left), left) + set(right));
      case MIN, MAX -> call(operator.spelling(), set(left) + "<mo>,</mo>" + set(right));
    };
  }

  private static String unary(Function function, Expression argument) {
    return switch (function) {
      case NEGATE -> row(MINUS + operand(argument));
      case SQRT -> tag("msqrt", set(argument));
      case ABS -> row("<mo>|</mo>" + set(argument) + "<mo>|</mo>");
      default -> call(function.spelling(), set(argument));
    };
  }

  /** Beside a number, mere neighbourhood would read as more digits or as a mixed fraction. */
  private static String times(Expression right) {
    Expression first = right;
    while (first instanceof Binary binary && !isSum(first)) {
      first = binary.left();
    }
    return first instanceof Constant ? "<mo>⋅</mo>" : THIN_SPACE;
  }

  private static String operand(Expression expression) {
    return bracketedIf(isSum(expression) || isSigned(expression), expression);
  }

  private static boolean isSum(Expression expression) {
    return expression instanceof Binary binary
        && (binary.operator() == Operator.ADD || binary.operator() == Operator.SUBTRACT);
  }

  /** Whether it is set with a minus sign first. */
  private static boolean isSigned(Expression expression) {
    if (expression instanceof Binary binary) {
      boolean leftComesFirst =
          isSum(binary) || binary.operator() == Operator.MULTIPLY && !isSum(binary.left());
      return leftComesFirst && isSigned(binary.left());
    }
    return expression instanceof Unary unary && unary.function() == Function.NEGATE
        || expression instanceof Constant constant && constant.value() < 0;
  }

  private static boolean isAtom(Expression expression) {
    return expression instanceof Symbol
        || expression instanceof Constant constant
            && constant.value() >= 0
            && !digits(constant).contains("e");
  }

  private static String name(String name) {
    Matcher indexed = INDEXED.matcher(name);
    if (indexed.matches()) {
      String index =
          indexed.group(2) == null ? tag("mn", indexed.group(3)) : name(indexed.group(2));
      return tag("msub", name(indexed.group(1)) + index);
    }
    int greek = GREEK_NAMES.indexOf(name);
    return tag("mi", greek < 0 ? Markup.escape(name) : GREEK.substring(greek, greek + 1));
  }

  private static String number(Constant constant) {
    if (constant.value() == Math.PI) {
      return "<mi>π</mi>";
    }
    String[] parts = digits(constant).replace('-', '−').split("e");
    String factor = tag("mn", parts[0]);
    return parts.length == 1
        ? factor
        : row(factor + "<mo>×</mo>" + tag("msup", "<mn>10</mn>" + tag("mn", parts[1])));
  }

  private static String digits(Constant constant) {
    return Numbers.rounded(constant.value(), 15);
  }

  private static String call(String function, String arguments) {
    return row(tag("mi", function) + bracketed(arguments));
  }

  private static String bracketedIf(boolean needed, Expression expression) {
    return needed ? bracketed(set(expression)) : set(expression);
  }

  private static String bracketed(String content) {
    return row("<mo>(</mo>" + content + "<mo>)</mo>");
  }

  private static String row(String content) {
    return tag("mrow", content);
  }

  private static String tag(String tag, String content) {
    return "<" + tag + ">" + content + "</" + tag + ">";
  }
}

package org.lotka.algebra;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lotka.algebra.Tokens.Kind;
import org.lotka.algebra.Tokens.Token;

/** Recursive descent, with the usual precedence: {@code -x^2} is {@code -(x^2)}. */
final class Parser {
  static final int DEEPEST_NESTING = 100;

  private static final Set<String> PI = Set.of("pi", "π");

  private final Tokens tokens;
  private Token previous;
  private int depth;

  Parser(String text) {
    tokens = new Tokens(text);
    previous = tokens.peek();
  }

  static boolean isReserved(String word) {
    return PI.contains(word) || function(word).isPresent() || choice(word).isPresent();
  }

  Expression parse() {
    Expression whole = sum();
    if (tokens.peek().kind() != Kind.END) {
      throw SyntaxAdvice.stray(previous, tokens.peek());
    }
    return whole;
  }

  private Expression sum() {
    Expression sum = product();
    while (tokens.peek().is("+") || tokens.peek().is("-")) {
      Operator operator = tokens.next().is("+") ? Operator.ADD : Operator.SUBTRACT;
      sum = new Binary(operator, sum, product());
    }
    return sum;
  }

  private Expression product() {
    Expression product = signed();
    while (tokens.peek().is("*") || tokens.peek().is("/")) {
      Operator operator = tokens.next().is("*") ? Operator.MULTIPLY : Operator.DIVIDE;
      product = new Binary(operator, product, signed());
    }
    return product;
  }

  /** Every recursion passes through here, so this is where nesting is counted. */
  private Expression signed() {
    if (++depth > DEEPEST_NESTING) {
      throw new ExpressionException(
          "the expression is nested too deeply: the limit is " + DEEPEST_NESTING + " levels",
          tokens.peek().start());
    }
    Expression signed;
    if (tokens.skip("-")) {
      signed = new Unary(Function.NEGATE, signed());
    } else {
      signed = tokens.skip("+") ? signed() : power();
    }
    depth--;
    return signed;
  }

  private Expression power() {
    Expression base = atom();
    if (tokens.peek().is("²") || tokens.peek().is("³")) {
      base = new Binary(Operator.POWER, base, new Constant(tokens.next().is("²") ? 2 : 3));
    }
    return tokens.skip("^") ? new Binary(Operator.POWER, base, signed()) : base;
  }

  private Expression atom() {
    Token token = tokens.next();
    previous = token;
    if (token.kind() == Kind.NUMBER) {
      return number(token);
    }
    if (token.kind() == Kind.WORD) {
      return tokens.peek().is("(") && !PI.contains(token.text()) ? call(token) : name(token);
    }
    if (!token.is("(")) {
      throw SyntaxAdvice.missingOperand(token);
    }
    Expression inner = sum();
    close(token);
    return inner;
  }

  private static Expression number(Token token) {
    double value = Double.parseDouble(token.text());
    if (Double.isInfinite(value)) {
      throw SyntaxAdvice.about(token, "is too large a number");
    }
    return new Constant(value);
  }

  private static Expression name(Token token) {
    if (PI.contains(token.text())) {
      return new Constant(Math.PI);
    }
    if (isReserved(token.text())) {
      throw SyntaxAdvice.about(token, "is a function: put its argument in round brackets");
    }
    return new Symbol(token.text());
  }

  private Expression call(Token name) {
    Optional<Function> function = function(name.text());
    Optional<Operator> choice = choice(name.text());
    if (function.isEmpty() && choice.isEmpty()) {
      throw SyntaxAdvice.unknownFunction(name);
    }
    Token bracket = tokens.next();
    Expression first = sum();
    Expression call =
        function.isPresent() ? new Unary(function.get(), first) : pair(name, choice.get(), first);
    close(bracket);
    return call;
  }

  private Expression pair(Token name, Operator operator, Expression first) {
    if (!tokens.skip(",")) {
      throw SyntaxAdvice.about(name, "takes two arguments, with a comma between them");
    }
    return new Binary(operator, first, sum());
  }

  private void close(Token opening) {
    if (tokens.peek().kind() == Kind.END) {
      throw SyntaxAdvice.about(opening, "is never closed: add a ')'");
    }
    if (!tokens.peek().is(")")) {
      throw SyntaxAdvice.stray(previous, tokens.peek());
    }
    previous = tokens.next();
  }

  private static Optional<Function> function(String word) {
    return Arrays.stream(Function.values()).filter(f -> f.spelling().equals(word)).findFirst();
  }

  private static Optional<Operator> choice(String word) {
    return Stream.of(Operator.MIN, Operator.MAX).filter(o -> o.spelling().equals(word)).findFirst();
  }
}

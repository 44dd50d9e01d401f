package org.lotka.solver.sde;

import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.lotka.algebra.Expression;
import org.lotka.solver.sde.internal.kernel.Graph;
import org.lotka.solver.sde.internal.kernel.Kernel;
import org.lotka.solver.sde.internal.kernel.Scope;
import org.lotka.solver.sde.internal.kernel.Value;
import org.lotka.solver.sde.internal.loop.Loops;

/**
 * A caller's own arithmetic on a block's lanes, compiled like the step itself. Expressions may use
 * the species' names, the time and the symbols handed out here. The logarithm of a species, or of a
 * multiple of one, comes from its coordinate where that is a logarithm.
 *
 * <pre>{@code
 * LaneFormulas formulas = block.formulas();
 * Runnable accumulate = formulas.add(sums, Expression.parse("prey^2")).compile();
 * }</pre>
 */
public final class LaneFormulas {
  private final Scope scope;
  private final Graph graph;
  private final IntSupplier activeLanes;
  private int symbols;
  private boolean hasVariables;

  LaneFormulas(Scope scope, IntSupplier activeLanes) {
    this.activeLanes = activeLanes;
    this.scope = scope;
    graph = scope.graph();
  }

  /** For estimates: exponentials are then cheaper, good to eight digits, and NaN at infinity. */
  public LaneFormulas roughly() {
    scope.useRoughExponentials();
    return this;
  }

  /** What an array of the block's length holds at this point, after the assignments so far. */
  public Expression read(double[] array) {
    return symbolFor(graph.load(array));
  }

  /** A number for all lanes, which is asked for again at each run. */
  public Expression variable(DoubleSupplier number) {
    hasVariables = true;
    return symbolFor(graph.variable(number));
  }

  /** One value where left is less than right, and another elsewhere and where either is NaN. */
  public Expression ifLess(
      Expression left, Expression right, Expression then, Expression otherwise) {
    Value compared = scope.valueOf(left);
    return symbolFor(
        compared.ifLess(scope.valueOf(right), scope.valueOf(then), scope.valueOf(otherwise)));
  }

  public LaneFormulas set(double[] array, Expression value) {
    graph.store(array, scope.valueOf(value));
    return this;
  }

  public LaneFormulas add(double[] array, Expression term) {
    return set(array, read(array).plus(term));
  }

  /** An action that carries out the assignments, in their order, on the block's present state. */
  public Runnable compile() {
    Kernel kernel = graph.compile(Loops::occasional);
    return () -> {
      if (hasVariables) {
        kernel.refresh();
      }
      kernel.runFirst(activeLanes.getAsInt());
    };
  }

  private Expression symbolFor(Value value) {
    String name = "value#" + symbols++;
    scope.define(name, value);
    return Expression.symbol(name);
  }
}

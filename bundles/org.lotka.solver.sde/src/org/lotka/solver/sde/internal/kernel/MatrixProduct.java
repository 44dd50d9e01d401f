package org.lotka.solver.sde.internal.kernel;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.lotka.solver.sde.internal.loop.Loop;
import org.lotka.solver.sde.internal.loop.LoopBody;

/**
 * Computes many weighted sums of the same values, a band of rows at a time. Every matrix uses the
 * same two loops, and each lane adds its terms in one order at any width of vector.
 */
final class MatrixProduct {
  /** Two vectors of each of so many sums fit 32 registers, with a term and a weight. */
  private static final int BAND = 10;

  private final Function<Value, Object> homes;
  private final double[] zeros;
  private final double[] discarded;
  private final Loop band;
  private final Loop single;

  /** The homes are the arrays of the rows and of their terms. */
  MatrixProduct(
      Function<Value, Object> homes, int lanes, boolean fused, Function<LoopBody, Loop> compiler) {
    this.homes = homes;
    zeros = new double[lanes];
    discarded = new double[lanes];
    band = compiler.apply(new LoopBody.WeightedSums(BAND, fused));
    single = compiler.apply(new LoopBody.WeightedSums(1, fused));
  }

  /** A term that a row lacks is never given the weight 0, since it may be infinite. */
  List<Pass> passes(List<Value> rows) {
    List<Pass> passes = new ArrayList<>();
    for (int first = 0; first < rows.size(); first += BAND) {
      List<Value> members = rows.subList(first, Math.min(rows.size(), first + BAND));
      Set<Value> common = new LinkedHashSet<>(members.get(0).arguments());
      members.forEach(row -> common.retainAll(weights(row).keySet()));
      passes.add(pass(band, BAND, members, zeros, List.copyOf(common)));
      for (Value row : members) {
        List<Value> own = row.arguments().stream().filter(term -> !common.contains(term)).toList();
        if (!own.isEmpty()) {
          passes.add(pass(single, 1, List.of(row), homes.apply(row), own));
        }
      }
    }
    return passes;
  }

  /** A band that overhangs the matrix writes where nothing is read. */
  private Pass pass(Loop loop, int height, List<Value> rows, Object start, List<Value> terms) {
    Stream<Object> results =
        Stream.concat(rows.stream().map(homes), Stream.generate(() -> discarded)).limit(height);
    Object[] arrays =
        Stream.of(results, Stream.generate(() -> start).limit(height), terms.stream().map(homes))
            .flatMap(Function.identity())
            .toArray();
    List<LongSupplier> entries = new ArrayList<>();
    for (Value term : terms) {
      for (int i = 0; i < height; i++) {
        long bits = Double.doubleToLongBits(i < rows.size() ? weights(rows.get(i)).get(term) : 0);
        entries.add(() -> bits);
      }
    }
    return new Pass(loop, arrays, entries);
  }

  private static Map<Value, Double> weights(Value row) {
    return ((Value.Combination) row.recipe()).weights();
  }
}

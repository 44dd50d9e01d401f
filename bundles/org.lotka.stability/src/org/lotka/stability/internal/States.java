package org.lotka.stability.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lotka.api.Numbers;
import org.lotka.api.result.Table;

/** States of an ecosystem, each a density for every species, as results show them. */
public final class States {
  private States() {}

  /** Such as "prey = 1, predator = 0.9". */
  public static String inWords(List<String> species, double[] state) {
    return IntStream.range(0, state.length)
        .mapToObj(i -> species.get(i) + " = " + Numbers.brief(state[i]))
        .collect(Collectors.joining(", "));
  }

  /** One species' density in each state. */
  public static double[] column(List<double[]> states, int species) {
    return states.stream().mapToDouble(state -> state[species]).toArray();
  }

  public static List<Table.Column> columns(List<String> species, List<double[]> states) {
    return IntStream.range(0, species.size())
        .<Table.Column>mapToObj(i -> new Table.NumberColumn(species.get(i), column(states, i)))
        .toList();
  }

  /** The largest logarithm of a ratio between two states that have the same species. */
  public static double distance(double[] one, double[] other) {
    double largest = 0;
    for (int i = 0; i < one.length; i++) {
      largest = Math.max(largest, one[i] == other[i] ? 0 : Math.abs(Math.log(one[i] / other[i])));
    }
    return largest;
  }
}

package org.lotka.solver.sde.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.lotka.algebra.Expression;
import org.lotka.api.noise.Lanes;
import org.lotka.solver.sde.internal.kernel.Graph;
import org.lotka.solver.sde.internal.kernel.Kernel;
import org.lotka.solver.sde.internal.kernel.Scope;
import org.lotka.solver.sde.internal.kernel.Value;
import org.lotka.solver.sde.internal.loop.Loop;
import org.lotka.solver.sde.internal.random.Variates;
import org.lotka.solver.sde.internal.random.Xoshiro128PlusPlus;

/** A block's random streams, and the list of all arrays that make up the state of its paths. */
public final class RandomLanes implements Lanes {
  private final int count;
  private final Xoshiro128PlusPlus streams;
  private final List<double[]> states = new ArrayList<>();
  private final List<double[]> attachments = new ArrayList<>();

  /** Makes at least so many lanes: a whole number of vectors. */
  public RandomLanes(int wanted) {
    count = Loop.padded(wanted);
    streams = new Xoshiro128PlusPlus(count);
    for (int lane = 0; lane < count; lane++) {
      streams.seed(lane, 0, lane);
    }
  }

  public void seed(int lane, long seed, long path) {
    streams.seed(lane, seed, path);
  }

  /**
   * Gives a lane a stream that follows from the present state of another, which it leaves as it is.
   */
  public void fork(int lane, RandomLanes parents, int parent) {
    streams.fork(lane, parents.streams, parent);
  }

  /** How many numbers {@link #save} gives. */
  public int stateSize() {
    return states.size();
  }

  public double[] save(int lane) {
    double[] saved = new double[states.size()];
    Arrays.setAll(saved, i -> states.get(i)[lane]);
    return saved;
  }

  public void restore(int lane, double[] saved) {
    for (int i = 0; i < states.size(); i++) {
      states.get(i)[lane] = saved[i];
    }
  }

  /** Copies a path to another lane, with its stream. */
  public void copy(int from, int to) {
    streams.copy(from, to);
    for (double[] state : states) {
      state[to] = state[from];
    }
    for (double[] attachment : attachments) {
      attachment[to] = attachment[from];
    }
  }

  /**
   * Copies so many paths at once, which is quicker than one by one. No lane may be in both lists.
   */
  public void copy(int paths, int[] from, int[] to) {
    for (int k = 0; k < paths; k++) {
      streams.copy(from[k], to[k]);
    }
    states.forEach(state -> copy(paths, state, from, state, to));
    attachments.forEach(attachment -> copy(paths, attachment, from, attachment, to));
  }

  public static void copy(int paths, double[] source, int[] from, double[] target, int[] to) {
    for (int k = 0; k < paths; k++) {
      target[to[k]] = source[from[k]];
    }
  }

  /** An array that moves with a path but is not saved with it. */
  public double[] newAttachment() {
    double[] attachment = new double[count];
    attachments.add(attachment);
    return attachment;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public double[] newState() {
    double[] state = new double[count];
    states.add(state);
    return state;
  }

  @Override
  public double uniform(int lane) {
    return streams.uniform(lane);
  }

  @Override
  public double normal(int lane) {
    return Variates.normal(streams, lane);
  }

  @Override
  public Runnable normals(double[]... arrays) {
    List<float[]> singles = Arrays.stream(arrays).map(array -> new float[count]).toList();
    Kernel draw = drawingNormals(singles);
    Graph graph = new Graph(count);
    for (int i = 0; i < arrays.length; i++) {
      graph.store(arrays[i], graph.load(singles.get(i)).convert());
    }
    Kernel widen = graph.compile();
    return () -> {
      draw.run();
      widen.run();
    };
  }

  @Override
  public Runnable formula(Expression formula, Map<String, double[]> symbols, double[] results) {
    Graph graph = new Graph(count);
    Scope scope = new Scope(graph);
    symbols.forEach((symbol, array) -> scope.define(symbol, graph.load(array)));
    graph.store(results, scope.valueOf(formula));
    return graph.compile()::run;
  }

  /**
   * A kernel that refills an array of exponential numbers, one of whole multiples of 2^-24 below 1,
   * and one of uniform numbers.
   */
  public Kernel drawingForReactions(float[] exponentials, float[] multiples, float[] uniforms) {
    Graph graph = new Graph(count);
    graph.store(exponentials, Variates.exponential(graph, streams));
    graph.store(multiples, streams.next(graph).shiftRight(8).convert().times(0x1p-24));
    graph.store(uniforms, Variates.uniform(graph, streams));
    return graph.compile();
  }

  /**
   * A kernel that refills arrays of normal numbers. They are drawn pair by pair, so that models
   * share their loops. An odd one out is dropped and not kept, so that a path does not depend on
   * the step at which its lane was started.
   */
  public Kernel drawingNormals(List<float[]> arrays) {
    List<float[]> first = arrays.subList(0, Math.min(2, arrays.size()));
    Kernel pair = drawingPair(first);
    List<Kernel> pairs = new ArrayList<>(List.of(pair));
    for (int i = 2; i < arrays.size(); i += 2) {
      float[] partner = i + 1 < arrays.size() ? arrays.get(i + 1) : new float[count];
      pairs.add(pair.replacing(Map.of(first.get(0), arrays.get(i), first.get(1), partner)));
    }
    return Kernel.inTurn(pairs);
  }

  /** For up to two arrays. What only a missing one needs is not computed. */
  private Kernel drawingPair(List<float[]> arrays) {
    Graph graph = new Graph(count);
    List<Value> values = arrays.isEmpty() ? List.of() : Variates.normalPair(graph, streams);
    for (int i = 0; i < arrays.size(); i++) {
      graph.store(arrays.get(i), values.get(i));
    }
    return graph.compile();
  }

  Kernel drawingUniforms(List<float[]> arrays) {
    Graph graph = new Graph(count);
    arrays.forEach(array -> graph.store(array, Variates.uniform(graph, streams)));
    return graph.compile();
  }
}

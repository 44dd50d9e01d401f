package org.lotka.montecarlo.internal.ensemble;

import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Compiled lanes that one piece of work leaves for the next. Making them anew for every piece costs
 * little in itself, but it sets the JIT to work on the engine's compiler for seconds, on a core
 * that a worker could use. A path is the same in a used lane as in a new one.
 *
 * @param <K> what must be equal for lanes to serve
 * @param <T> the lanes, with whatever is compiled for them
 */
public final class BlockPool<K, T> {
  private final Map<K, Queue<T>> idle = new ConcurrentHashMap<>();

  /** Does some work on lanes that no other thread has. Work that fails does not return them. */
  public <R> R lend(K fit, Supplier<T> maker, Function<T, R> work) {
    Queue<T> fitting = idle.computeIfAbsent(fit, any -> new ConcurrentLinkedQueue<>());
    T lent = Optional.ofNullable(fitting.poll()).orElseGet(maker);
    R result = work.apply(lent);
    fitting.add(lent);
    return result;
  }
}

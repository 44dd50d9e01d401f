package org.lotka.api;

import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;

/**
 * A value, or the reason why there is none. A reason is a clause for users, such as "the predator
 * cannot persist": it starts in lower case and has no full stop.
 */
public sealed interface Finding<T> {
  /** There is a value. */
  record Found<T>(T value) implements Finding<T> {}

  /** There is none. */
  record Missing<T>(String reason) implements Finding<T> {}

  static <T> Finding<T> of(T value) {
    return new Found<>(value);
  }

  static <T> Finding<T> missing(String reason) {
    return new Missing<>(reason);
  }

  static <T> Finding<T> from(Optional<T> value, String reasonIfEmpty) {
    return value.isPresent() ? of(value.get()) : missing(reasonIfEmpty);
  }

  default Optional<T> toOptional() {
    return this instanceof Found<T> found ? Optional.of(found.value()) : Optional.empty();
  }

  default Optional<String> whyMissing() {
    return this instanceof Missing<T> missing ? Optional.of(missing.reason()) : Optional.empty();
  }

  default T orElseThrow() {
    return toOptional().orElseThrow(() -> new NoSuchElementException(whyMissing().orElseThrow()));
  }

  default <R> Finding<R> map(Function<? super T, ? extends R> change) {
    return flatMap(value -> of(change.apply(value)));
  }

  default <R> Finding<R> flatMap(Function<? super T, Finding<R>> next) {
    return this instanceof Missing<T> missing
        ? missing(missing.reason())
        : next.apply(orElseThrow());
  }
}

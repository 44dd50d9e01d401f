package org.lotka.api.analysis;

import org.lotka.api.Finding;

/** Whether a method can answer a question. Reasons are worded as those of a {@link Finding}. */
public sealed interface Verdict {
  Verdict APPLIES = new Applies();

  /** It can. */
  record Applies() implements Verdict {}

  /** It can, but runs only when the study names it, as when the cost is out of proportion. */
  record OnRequest(String reason) implements Verdict {}

  /** It cannot. */
  record Declines(String reason) implements Verdict {}

  /** Applies if what the method needs was found, and declines otherwise. */
  static Verdict given(Finding<?> need) {
    return need.whyMissing().<Verdict>map(Declines::new).orElse(APPLIES);
  }
}

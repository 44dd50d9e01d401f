package org.lotka.dynamics;

import java.util.Set;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Verdict;
import org.lotka.api.model.Ecosystem;

/**
 * Keeps work that takes minutes in a food web from starting unasked. The limits that methods give
 * are extrapolated from dense Lotka-Volterra webs of 10 and 30 species. The first release's
 * analyses must not use them: a study that was answered then must still be, however slowly.
 */
public final class LargeCommunity {
  /** With more species than this, a default run, its figures and what it prints are an overview. */
  public static final int FEW_SPECIES = 12;

  private LargeCommunity() {}

  /** For work that is quick up to some number of species. */
  public static Verdict upTo(int species, Question question, String work) {
    return question.ecosystem().species().size() <= species
        ? Verdict.APPLIES
        : slow(question, work);
  }

  public static Verdict slow(Question question, String work) {
    return new Verdict.OnRequest(
        "with "
            + question.ecosystem().species().size()
            + " species, "
            + work
            + " can take minutes");
  }

  /** How many species stand in each equation, summed over the equations. */
  public static int links(Ecosystem ecosystem) {
    Set<String> species = Set.copyOf(ecosystem.species());
    return (int)
        ecosystem.equations().stream()
            .flatMap(each -> each.rate().symbols().stream())
            .filter(species::contains)
            .count();
  }
}

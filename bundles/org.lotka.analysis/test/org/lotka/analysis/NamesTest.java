package org.lotka.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NamesTest {
  @Test
  void onlyTheLastTwoAreJoinedByAnd() {
    assertThat(Names.listed(List.of("hare"))).isEqualTo("hare");
    assertThat(Names.listed(List.of("grass", "hare", "lynx"))).isEqualTo("grass, hare and lynx");
  }
}

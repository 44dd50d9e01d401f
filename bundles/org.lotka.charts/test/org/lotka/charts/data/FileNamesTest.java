package org.lotka.charts.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FileNamesTest {
  @Test
  void namesStayReadable() {
    assertThat(
            Stream.of("prey.mean", "lièvre density", "α-λ", "NUL", "../../x", "..")
                .map(FileNames::safe))
        .containsExactly("prey.mean", "lievre-density", "alpha-lambda", "_NUL", "x", "unnamed");
  }

  @Test
  void namesThatDifferOnlyInCaseGetDifferentFiles() {
    assertThat(Stream.of("D", "d", "d-2").map(new FileNames()::claim))
        .containsExactly("D", "d-2", "d-2-2");
  }

  @Property(seed = "1")
  void anyNameIsOneVisibleFile(@ForAll String name) {
    assertThat(FileNames.safe(name)).matches("\\w[\\w.=+-]{0,80}");
  }
}

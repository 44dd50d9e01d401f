package org.lotka.api.result;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void raggedColumnsFailWhereTheTableIsMade() {
    List<Table.Column> ragged =
        List.of(
            new Table.NumberColumn("n", new double[2]), new Table.TextColumn("w", List.of("one")));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Table("roots", "Roots", ragged))
        .withMessage("the columns of the table roots differ in length");
  }
}

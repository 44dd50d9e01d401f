package org.lotka.study.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotka.api.result.Estimates;

class StudyDocumentTest {
  private static final StudyDocument STUDY =
      StudyDocument.of(
          """
          # A study
          Model = "habitat"

          [Parameters]
          d   = 1e-2   # deaths
          D = 3

          [[noise]]
          on = "prey"  # the first

          [[noise]]
          on = "predator"

          [[analysis]]
          below = { prey = 0.1 }
          """);

  @Test
  void anEditChangesOnlyItsValue() {
    assertThat(STUDY.with(KeyPath.of("parameters", "d"), 0.5).text())
        .isEqualTo(STUDY.text().replace("1e-2", "0.5"));
    assertThat(STUDY.with(KeyPath.of("analysis", 0, "below", "prey"), 2L).text())
        .isEqualTo(STUDY.text().replace("0.1", "2"));
    assertThat(STUDY.with(KeyPath.of("model"), "classic").text())
        .isEqualTo(STUDY.text().replace("habitat", "classic"));
  }

  @Test
  void newTablesTakeTheirCustomaryPlace() {
    assertThat(STUDY.with(KeyPath.of("initial", "prey"), 3L).text())
        .contains("D = 3\n\n[initial]\nprey = 3\n\n[[noise]]");
    assertThat(STUDY.withTable("noise", Map.of("on", "d")).text())
        .contains("\"predator\"\n\n[[noise]]\non = \"d\"\n\n[[analysis]]");
    assertThat(STUDY.with(KeyPath.of("analysis", 0, "above", "prey"), 9L).text())
        .endsWith("above = { prey = 9 }\n");
    assertThat(STUDY.with(KeyPath.of("seed"), 2L).text())
        .startsWith("# A study\nModel = \"habitat\"\nseed = 2\n");
  }

  @Test
  void removingTheLastTableOfAListLeavesNoTrace() {
    KeyPath first = KeyPath.of("noise", 0);
    StudyDocument one = STUDY.without(first);
    assertThat(one.get(first.then("on"))).contains("predator");
    assertThat(one.without(first).text()).doesNotContain("noise").contains("# deaths");
    assertThat(one.without(first).withTable("noise", Map.of("on", "d")).text())
        .contains("[[noise]]\non = \"d\"\n\n[[analysis]]");
  }

  @Test
  void aRenamedKeyKeepsItsPlaceAndComment() {
    StudyDocument renamed = STUDY.renamed(KeyPath.of("parameters", "d"), "δ");
    assertThat(renamed.keys(KeyPath.of("parameters"))).containsExactly("δ", "D");
    assertThat(renamed.comment(KeyPath.of("parameters", "δ"))).contains("deaths");
    assertThat(renamed.get(KeyPath.of("parameters", "δ"))).contains(0.01);
  }

  @Test
  void estimatesGoIntoParametersAndInitial() {
    StudyDocument fitted =
        STUDY.withEstimates(new Estimates(Map.of("D", 0.25), Map.of("prey", 7.5)));
    assertThat(fitted.get(KeyPath.of("parameters"))).contains(Map.of("d", 0.01, "D", 0.25));
    assertThat(fitted.get(KeyPath.of("initial", "prey"))).contains(7.5);
  }

  @Test
  void pastedTypographyIsReadButStringsAndCommentsAreLeftAlone() {
    StudyDocument pasted =
        StudyDocument.of(
            "a\u00a0=\u00a0“x − y” # “.5”\rα = −.5e−1\nb = [5., 2.e1]\nc = \"“.5” α = −\"\nd = { é = 1 }");
    assertThat(pasted.faults()).isEmpty();
    assertThat(pasted.get(KeyPath.ROOT))
        .contains(
            Map.of(
                "a",
                "x − y",
                "α",
                -0.05,
                "b",
                List.of(5.0, 20.0),
                "c",
                "“.5” α = −",
                "d",
                Map.of("é", 1L)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n = 0,5 | write 0.5
          n = { prey = 0,01 } | write 0.01
          n = [0,1, 0,5] | write 0.1
          n = [0,1; 0,5] | write 0.1
          n = 1,500 | write 1.500 (or 1500)
          n = 10 000 | write it like 1500
          n = 2*D | write "2*D"
          model = habitat | write "habitat"
          flag = True | write true
          n: 3 | write =
          n = [α] | 'α'
          ```toml | remove this line
          title = "Hares” | curly
          data = "C:\\Users\\me" | backslash
          """)
  void aFaultOfSyntaxHasItsLineAndItsCure(String line, String cure) {
    List<Problem> faults = StudyDocument.of("seed = 1\n" + line + "\n").faults();
    assertThat(faults).hasSize(1);
    assertThat(faults.get(0).line()).isEqualTo(2);
    assertThat(faults.get(0).message()).contains(cure);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n = [1,2,3]",
        "n = [0.1,0.2, 0.3]",
        "n = [1,2,3, 4]",
        "title = \"see [1,2, 3]\"",
        "n = 1 # [0,1, 0,5]"
      })
  void aListWithFewSpacesIsNotTakenForDecimalCommas(String line) {
    assertThat(StudyDocument.of(line).faults()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"[", "{b="})
  void deepNestingIsRefused(String opening) {
    assertThat(StudyDocument.of("a = " + opening.repeat(5000)).faults().get(0).message())
        .contains("too deep");
  }

  @Test
  void longStretchesOfNothingAreRefusedUnparsed() {
    assertThat(StudyDocument.of("a = 1\n" + "# no\n\n".repeat(30_000)).faults().get(0).message())
        .contains("the limit is 1000");
    assertThat(StudyDocument.of("[[a]]\n# one\n\n".repeat(800)).faults()).isEmpty();
  }

  @Test
  void tooLongATextIsRefusedUnparsed() {
    assertThat(StudyDocument.of("a = [" + "1,".repeat(500_000) + "]").faults().get(0).message())
        .contains("the limit is 200000");
  }

  @Property(tries = 200, seed = "1")
  void everyNumberAndTextReadsBack(@ForAll long bits, @ForAll @StringLength(max = 12) String text) {
    double number = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    if (Double.isFinite(number)) {
      assertThat(((Number) TomlText.parse(TomlText.of(number))).doubleValue()).isEqualTo(number);
    }
    assertThat(TomlText.parse(TomlText.of(text))).isEqualTo(text);
  }
}

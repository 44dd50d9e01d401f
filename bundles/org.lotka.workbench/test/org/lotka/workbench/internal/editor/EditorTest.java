package org.lotka.workbench.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotka.api.analysis.Standing;
import org.lotka.api.view.Snapshot.Freshness;
import org.lotka.noise.internal.PulsesType;
import org.lotka.study.Catalogue;
import org.lotka.study.text.KeyPath;
import org.lotka.workbench.internal.Bench;
import org.lotka.workbench.internal.Echo;

class EditorTest {
  private final Catalogue catalogue =
      Echo.catalogue(new Echo(Standing.EXACT), new Echo(Standing.SAMPLED));
  private Bench bench;

  @BeforeEach
  void openStudy(@TempDir Path folder) {
    bench = new Bench(folder, catalogue);
    bench.open("study.toml", Echo.study());
    bench.awaitRest();
  }

  @AfterEach
  void closeWindow() {
    bench.close();
  }

  @Test
  void retypingAValueChangesNothingElseAndIsUndoneInOneStep() {
    bench.type("parameters.s", "0.250");
    assertThat(bench.text()).isEqualTo(Echo.study().replace("s = 0.1", "s = 0.25"));
    assertThat(bench.control("parameters.s", Text.class).getText()).isEqualTo("0.250");
    assertThat(bench.control("Source", StyledText.class).getText()).isEqualTo(bench.text());

    bench.desk.study().undo();
    assertThat(bench.text()).isEqualTo(Echo.study());
    assertThat(bench.control("parameters.s", Text.class).getText()).isEqualTo("0.1");
    bench.desk.study().redo();
    assertThat(bench.control("parameters.s", Text.class).getText()).isEqualTo("0.25");
  }

  @Test
  void eachDragIsOneStepAndTheEndOfASliderLeadsFurther() {
    bench.drag("parameters.D", 120, 160, 200);
    bench.drag("parameters.D", 150, 200);
    assertThat(bench.text()).contains("D = 1  # the weather");
    bench.desk.study().undo();
    assertThat(bench.control("parameters.D", Text.class).getText()).isEqualTo("0.1");
    bench.desk.study().undo();
    assertThat(bench.desk.study().isDirty()).isFalse();
  }

  @Test
  void theSliderOfAKeyThatNamesAParameterMovesTheParameter() {
    bench.drag("noise[1].intensity", 200);
    assertThat(bench.text()).isEqualTo(Echo.study().replace("D = 0.01", "D = 0.1"));
  }

  @Test
  void aMistakeAppearsUnderItsFieldInPlaceOfTheMeaning() {
    String meaning = bench.remarkUnder("parameters.b");
    assertThat(bench.remarkUnder("parameters.D")).isEqualTo("The weather");
    bench.type("parameters.b", "-2");
    bench.type("noise[1].factor", "sqrt(prey");
    bench.type("simulation.paths", "many");
    bench.awaitRest();
    assertThat(bench.remarkUnder("parameters.b")).startsWith("⚠").contains("greater than 0");
    assertThat(bench.remarkUnder("noise[1].factor")).startsWith("⚠");
    assertThat(bench.remarkUnder("simulation.paths")).startsWith("⚠");

    bench.type("parameters.b", "");
    bench.awaitRest();
    assertThat(bench.remarkUnder("parameters.b")).isEqualTo(meaning).isNotEmpty();
    assertThat(bench.control("parameters.b", Text.class).getText()).isEqualTo("1");
  }

  @Test
  void formsFollowTheSourceAndStandAsideWhileItIsBroken() {
    StyledText source = bench.control("Source", StyledText.class);
    source.replaceTextRange(source.getText().indexOf("0.1"), 3, "0.7");
    assertThat(bench.control("parameters.s", Text.class).getText()).isEqualTo("0.7");

    source.append("[[oops");
    bench.awaitRest();
    assertThat(bench.has("parameters.s")).isFalse();
    bench.click("Line 16");
    assertThat(source.getLineAtOffset(source.getCaretOffset())).isEqualTo(15);
    bench.desk.study().undo();
    assertThat(bench.has("parameters.s")).isTrue();
  }

  @Test
  void aHugeStudyIsLeftToTheSource() {
    bench.open("huge.toml", Echo.study() + "[[noise]]\n".repeat(1000));
    assertThat(bench.has("Edit the source")).isTrue();
    assertThat(bench.has("noise[1].on")).isFalse();
  }

  @Test
  void theSourceFollowsAStudyWithWindowsLineEnds() {
    bench.open("windows.toml", Echo.study().replace("\n", "\r\n"));
    bench.type("simulation.paths", "64");
    bench.click("Remove noise 1");
    assertThat(bench.control("Source", StyledText.class).getText()).isEqualTo(bench.text());
    bench.prompts.answers.add("Discard");
    bench.open("unix.toml", Echo.study());
    assertThat(bench.control("Source", StyledText.class).getText()).isEqualTo(Echo.study());
  }

  @Test
  void aModelCanBeTypedOutChangedAndRenamed() {
    bench.desk.explorer().addAnalysis("first-passage");
    bench.pick("model", "typed equations");
    bench.type("equations.predator", "predator*(f*prey - c - q*predator)");
    bench.awaitRest();
    assertThat(bench.remarkUnder("equations.predator")).contains("q");
    bench.type("parameters.q", "0.01");
    bench.type("name of prey", "hare");
    bench.awaitRest();

    assertThat(bench.desk.run().checked().problems()).isEmpty();
    assertThat(bench.desk.outline().species()).containsExactly("hare", "predator");
    assertThat(bench.text())
        .contains("f*hare - c", "on = \"hare\"", "hare = 0.5", "# from the field notes");
  }

  @Test
  void typingAModelOutKeepsItsMeaningsAndTheAuthors() {
    String meaning = bench.remarkUnder("parameters.b");
    bench.pick("model", "typed equations");
    bench.awaitRest();
    assertThat(bench.remarkUnder("parameters.b")).isEqualTo(meaning).isNotEmpty();
    assertThat(bench.remarkUnder("parameters.D")).isEqualTo("The weather");
  }

  @Test
  void theSlidersStayInPlaceWhileAnEquationIsHalfTyped() {
    bench.pick("model", "typed equations");
    List<String> order = bench.desk.outline().parameterNames();
    bench.control("equations.prey", Text.class).append(" + 1e-3*sqrt(t");
    assertThat(bench.desk.outline().equations()).hasSize(1);
    assertThat(bench.desk.outline().parameterNames()).isEqualTo(order);
  }

  @Test
  void anotherModelKeepsTheNoiseAndDropsTheOldParameters() {
    bench.pick("model", "habitat");
    bench.awaitRest();
    assertThat(bench.desk.run().checked().problems()).isEmpty();
    assertThat(bench.desk.study().document().keys(KeyPath.of("parameters"))).containsExactly("D");
    assertThat(bench.control("parameters.n", Text.class).getText()).isEqualTo("0.6");
  }

  @Test
  void aTitleFollowsTheModelOnlyWhileItMerelyNamesIt() {
    bench.type("title", "The self-competition model");
    bench.pick("model", "habitat");
    assertThat(bench.text()).contains("title = \"The habitat model\"");
    bench.type("title", "Voles");
    bench.pick("model", "self-competition");
    assertThat(bench.text()).contains("title = \"Voles\"");
  }

  @Test
  void whatIsAddedFromTheListsIsASoundStudy() {
    bench.pick("Add noise…", "white");
    bench.pick("noise[2].type", "ornstein-uhlenbeck");
    bench.pick("Add an analysis…", "stationary");
    bench.pick("Add an analysis…", "first-passage");
    bench.click("analysis[1].methods.quick");
    bench.pick("Sweep a parameter…", "s");
    bench.type("sweep.s", "0.1, 0.2, 0.3");
    bench.pick("sweep.s kind", "a range");
    bench.awaitRest();

    assertThat(bench.desk.run().checked().problems()).isEmpty();
    assertThat(bench.text())
        .contains(
            "on = \"predator\"",
            "name = \"stationary-2\"",
            "methods = [\"quick\"]",
            "range = [0.1, 0.3]");
    assertThat(bench.snapshot().result().orElseThrow().analyses().get(0).points()).hasSize(5);
  }

  @Test
  void listsAndFormsFollowAServiceThatComesAndGoes() {
    PulsesType pulses = new PulsesType();
    catalogue.add(pulses);
    bench.pick("Add noise…", "pulses");
    assertThat(bench.has("noise[2].rate")).isTrue();

    catalogue.remove(pulses);
    bench.await("the complaint", () -> bench.remarkUnder("noise[2].type").contains("pulses"));
    assertThat(bench.has("noise[2].rate")).isFalse();
    assertThat(bench.control("Add noise…", Combo.class).getItems()).doesNotContain("pulses");

    catalogue.add(pulses);
    bench.await("a result", () -> bench.snapshot().freshness() == Freshness.COMPLETE);
  }
}

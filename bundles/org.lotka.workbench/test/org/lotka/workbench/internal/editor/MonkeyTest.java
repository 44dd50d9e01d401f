package org.lotka.workbench.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotka.workbench.internal.Bench;
import org.lotka.workbench.internal.Echo;
import org.lotka.workbench.internal.look.Widgets;

/** Works the forms at random, on sound studies and on nonsense. */
class MonkeyTest {
  private static final int MOVES = 10;
  private static final List<String> TYPED =
      List.of("", "0", "-1", "0,5", "1e999", "x y", "\"", "a*b", "[1]", "α", "prey");
  private static final List<String> STUDIES =
      List.of(
          Echo.study(),
          "",
          "title = 3\nmodel = []\nparameters = 5\ninitial = 'x'\nnoise = 1\nanalysis = [1]\nsweep = 2\nsimulation = []\n",
          "[Equations]\n'a b' = 3\nx = 'x*('\n[noise]\non = 'x'\n[analysis]\nkind = 'paths'\n[sweep.q]\nrange = 1\n",
          "Model = 'Habitat'\nparameters.n = nan\nanalysis = [{ kind = 'paths', starts = [1, {}], methods = 'x' }]\n");

  private final Random random = new Random(4);

  @Test
  void nothingThrowsTheSourceFollowsAndAllCanBeUndone(@TempDir Path folder) {
    try (Bench bench = new Bench(folder, Echo.catalogue())) {
      for (String study : STUDIES) {
        bench.open("study.toml", study);
        for (int move = 0; move < MOVES; move++) {
          List<Control> controls = workable(bench.shell).toList();
          work(bench, controls.get(random.nextInt(controls.size())));
          assertThat(bench.desk.study().document().isWellFormed()).as(bench.text()).isTrue();
          assertThat(bench.control("Source", StyledText.class).getText()).isEqualTo(bench.text());
          assertThat(bench.desk.run().failure()).as(bench.text()).isEmpty();
        }
        while (bench.desk.study().canUndo()) {
          bench.desk.study().undo();
        }
        assertThat(bench.text()).isEqualTo(study);
      }
    }
  }

  private void work(Bench bench, Control control) {
    if (control instanceof Text field) {
      field.setText(TYPED.get(random.nextInt(TYPED.size())));
      bench.fire(field, SWT.FocusOut);
    } else if (control instanceof Combo list && list.getItemCount() > 0) {
      list.select(random.nextInt(list.getItemCount()));
      bench.fire(list, SWT.Selection);
    } else if (control instanceof Scale slider) {
      slider.setSelection(random.nextInt(slider.getMaximum()));
      bench.fire(slider, SWT.Selection);
    } else {
      bench.click(control);
    }
  }

  private static Stream<Control> workable(Control control) {
    if (control.getData(Widgets.NAME) != null) {
      return Stream.of(control);
    }
    return control instanceof Composite parent
        ? Stream.of(parent.getChildren()).flatMap(MonkeyTest::workable)
        : Stream.empty();
  }
}

package org.lotka.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Widget;
import org.lotka.api.view.Snapshot;
import org.lotka.study.Catalogue;
import org.lotka.workbench.internal.document.Examples;
import org.lotka.workbench.internal.document.UserFolder;
import org.lotka.workbench.internal.editor.AnalysesPart;
import org.lotka.workbench.internal.editor.ModelPart;
import org.lotka.workbench.internal.editor.NoisePart;
import org.lotka.workbench.internal.editor.SimulationPart;
import org.lotka.workbench.internal.live.LiveRun;
import org.lotka.workbench.internal.source.SourcePart;
import org.lotka.workbench.internal.style.Widgets;
import org.lotka.workbench.internal.window.StatusLine;

/**
 * The editor's real tabs in a window, with a user's hands to work them and answer their questions.
 */
public final class EditorFixture implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  public final ScriptedPrompts prompts = new ScriptedPrompts();
  public final List<Snapshot> snapshots = new ArrayList<>();
  public final Workspace workspace;
  public final Shell shell;
  private final Display display = Display.getDefault();
  private final Path folder;

  public EditorFixture(Path folder, Catalogue catalogue) {
    this.folder = folder;
    workspace =
        Workspace.assemble(
            catalogue,
            new Examples(folder.resolve("examples")),
            new UserFolder(folder.resolve("state")),
            prompts,
            display,
            path -> {});
    workspace.explorer().watch(snapshots::add);
    shell = new Shell(display);
    shell.setLayout(new FillLayout());
    new ModelPart(shell, workspace);
    new NoisePart(shell, workspace);
    new AnalysesPart(shell, workspace);
    new SimulationPart(shell, workspace);
    new SourcePart(shell, workspace);
    new StatusLine(workspace).create(shell);
    shell.setSize(2400, 700);
  }

  public Path write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Writes a study and opens it. */
  public Path open(String name, String text) {
    Path file = write(name, text);
    workspace.files().open(file);
    settle();
    return file;
  }

  public String text() {
    return workspace.study().text();
  }

  public <T extends Control> T control(String name, Class<T> kind) {
    settle();
    return Stream.of(display.getShells())
        .flatMap(root -> Widgets.find(root, name).stream())
        .findFirst()
        .map(kind::cast)
        .orElseThrow(() -> new AssertionError("No control is named " + name));
  }

  public boolean has(String name) {
    settle();
    return Widgets.find(shell, name).isPresent();
  }

  /** Empties a field, types into it letter by letter, and leaves it. */
  public void type(String name, String text) {
    Text field = control(name, Text.class);
    field.setText("");
    for (char letter : text.toCharArray()) {
      settle();
      field.append(Character.toString(letter));
    }
    fire(field, SWT.FocusOut);
  }

  public void pick(String name, String item) {
    Combo list = control(name, Combo.class);
    List<String> names = Stream.of(list.getItems()).map(shown -> shown.split("  –  ")[0]).toList();
    assertThat(names).contains(item);
    list.select(names.indexOf(item));
    fire(list, SWT.Selection);
  }

  public void clickWord(StyledText page, String word) {
    Point place = page.getLocationAtOffset(page.getText().indexOf(word) + 2);
    Event click = new Event();
    click.button = 1;
    click.x = place.x;
    click.y = place.y + 4;
    page.notifyListeners(SWT.MouseUp, click);
  }

  public void click(String name) {
    click(control(name, Control.class));
  }

  public void click(Control control) {
    if (control instanceof Button tick && (tick.getStyle() & SWT.CHECK) != 0) {
      tick.setSelection(!tick.getSelection());
    }
    fire(control instanceof ToolBar bar ? bar.getItem(0) : control, SWT.Selection);
  }

  /** Drags a slider through some positions, and lets go. */
  public void drag(String name, int... positions) {
    Scale slider = control(name + " slider", Scale.class);
    for (int position : positions) {
      slider.setSelection(position);
      fire(slider, SWT.Selection);
    }
    fire(slider, SWT.MouseUp);
  }

  /** The words on the line under a field. */
  public String remarkUnder(String name) {
    Control row = control(name, Control.class);
    // A row is in a form, which is on the sheet in a scrolled window.
    while (!(row.getParent().getParent().getParent() instanceof ScrolledComposite)) {
      row = row.getParent();
    }
    List<Control> form = List.of(row.getParent().getChildren());
    return form.subList(form.indexOf(row), form.size()).stream()
        .filter(control -> control instanceof Label && (control.getStyle() & SWT.WRAP) != 0)
        .map(label -> ((Label) label).getText())
        .findFirst()
        .orElseThrow();
  }

  public String status() {
    return control("Status", Label.class).getText();
  }

  public Snapshot snapshot() {
    return workspace.explorer().snapshot();
  }

  public void awaitRest() {
    await("the end of the run", () -> !workspace.run().isRunning());
  }

  public void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    for (settle(); !condition.getAsBoolean(); settle()) {
      assertThat(System.nanoTime() - deadline).as("waiting for " + what).isNegative();
      display.timerExec(20, () -> {});
      display.sleep();
    }
  }

  public void fire(Widget widget, int type) {
    Event event = new Event();
    event.button = 1;
    widget.notifyListeners(type, event);
    settle();
  }

  public void settle() {
    while (display.readAndDispatch()) {
      Thread.onSpinWait();
    }
  }

  @Override
  public void close() {
    workspace.explorer().forEachRun(LiveRun::stop);
    prompts.answers.add("Discard");
    workspace.files().mayQuit();
    List.of(display.getShells()).forEach(Shell::dispose);
    settle();
  }
}

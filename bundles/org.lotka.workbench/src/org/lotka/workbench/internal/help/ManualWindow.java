package org.lotka.workbench.internal.help;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.lotka.workbench.internal.help.ManualPage.Kind;
import org.lotka.workbench.internal.help.ManualPage.Line;
import org.lotka.workbench.internal.style.Widgets;

/** The manual, with its contents and a search beside the page. */
public final class ManualWindow {
  private static final int WIDTH = 1150;
  private static final int HEIGHT = 720;
  private static final int CONTENTS_WIDTH = 290;

  private final Manual manual;
  private final Consumer<Path> openStudy;
  private final Shell shell;
  private final Button back;
  private final Text search;
  private final Tree contents;
  private final PageText page;
  private final Deque<ManualPlace> visited = new ArrayDeque<>();

  private ManualWindow(Shell parent, Manual manual, Consumer<Path> openStudy) {
    this.manual = manual;
    this.openStudy = openStudy;
    // A child, as a modal dialog would leave no other window usable. Escape closes it.
    shell = new Shell(parent, SWT.SHELL_TRIM);
    shell.setData(this);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(shell);
    Composite side = new Composite(shell, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(side);
    GridDataFactory.fillDefaults().hint(CONTENTS_WIDTH, 0).applyTo(side);
    back = Widgets.button(side, "Back", this::goBack);
    search = Widgets.name(Widgets.wide(new Text(side, SWT.SEARCH | SWT.ICON_SEARCH)), "Search");
    search.setMessage("Search");
    search.addListener(SWT.DefaultSelection, event -> findNext());
    contents = Widgets.name(new Tree(side, SWT.SINGLE | SWT.V_SCROLL), "Contents");
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(0, 0).applyTo(contents);
    contents.addListener(
        SWT.Selection,
        event -> Stream.of(contents.getSelection()).forEach(item -> go(placeOf(item))));
    page = new PageText(shell, this::follow);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(page.control());
    manual.pages().forEach(this::list);
    Rectangle screen = parent.getMonitor().getClientArea();
    shell.setSize(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height));
    shell.layout();
  }

  /**
   * Opens the manual over a window, or turns the one that is open there.
   *
   * @param openStudy takes an example that a page links to
   */
  public static Shell show(
      Shell parent, Manual manual, ManualPlace place, Consumer<Path> openStudy) {
    ManualWindow window =
        Stream.concat(Stream.of(parent), Stream.of(parent.getShells()))
            .map(Shell::getData)
            .filter(ManualWindow.class::isInstance)
            .map(ManualWindow.class::cast)
            .findFirst()
            .orElseGet(() -> new ManualWindow(parent, manual, openStudy));
    window.shell.open();
    window.go(place);
    window.page.control().setFocus();
    return window.shell;
  }

  private void list(Path file) {
    TreeItem chapter = new TreeItem(contents, SWT.NONE);
    chapter.setText(file.toString());
    chapter.setData(new ManualPlace(file, ""));
    for (Line line : manual.read(file).lines()) {
      if (line.kind() == Kind.TITLE) {
        chapter.setText(line.text());
      } else if (line.isHeading()) {
        TreeItem section = new TreeItem(chapter, SWT.NONE);
        section.setText(line.text());
        section.setData(new ManualPlace(file, line.anchor()));
      }
    }
  }

  private static ManualPlace placeOf(TreeItem item) {
    return (ManualPlace) item.getData();
  }

  private void follow(String link) {
    ManualPlace target = visited.getFirst().follow(link);
    if (target.isPage()) {
      go(target);
    } else if (target.page().toString().endsWith(".toml")) {
      // A dialog is at work on the study that the example would replace.
      modalDialog()
          .ifPresentOrElse(
              dialog ->
                  shell.setText("Close “" + dialog.getText() + "” to open an example - Manual"),
              () -> openStudy.accept(manual.folder().resolve(target.page()).normalize()));
    }
  }

  private Optional<Shell> modalDialog() {
    return Stream.of(shell.getDisplay().getShells())
        .filter(each -> (each.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0)
        .findFirst();
  }

  private void goBack() {
    visited.pop();
    go(visited.pop());
  }

  private void go(ManualPlace place) {
    if (!place.equals(visited.peek())) {
      visited.push(place);
    }
    back.setEnabled(visited.size() > 1);
    ManualPage read = manual.read(place.page());
    page.show(read, manual.folder().resolve(place.page()).getParent());
    page.scrollTo(read.lineOf(place.anchor()).orElse(0));
    shell.setText(
        read.lines().stream().limit(1).map(line -> line.text() + " - ").findAny().orElse("")
            + "Manual");
    Stream.of(contents.getItems())
        .flatMap(chapter -> Stream.concat(Stream.of(chapter), Stream.of(chapter.getItems())))
        .filter(item -> placeOf(item).equals(place))
        .findFirst()
        .ifPresent(contents::setSelection);
  }

  /** On this page, and then on those that follow it. */
  private void findNext() {
    String words = search.getText().strip();
    if (words.isEmpty() || page.findNext(words)) {
      return;
    }
    List<Path> pages = manual.pages();
    int here = pages.indexOf(visited.getFirst().page());
    for (int ahead = 1; ahead <= pages.size(); ahead++) {
      Path next = pages.get((here + ahead) % pages.size());
      if (manual.read(next).lines().stream().anyMatch(line -> has(line, words))) {
        go(new ManualPlace(next, ""));
        page.findNext(words);
        return;
      }
    }
    shell.setText("No page has “" + words + "” - Manual");
    search.selectAll();
  }

  private static boolean has(Line line, String words) {
    return line.text().toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT));
  }
}

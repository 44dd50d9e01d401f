package org.lotka.workbench.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.e4.ui.model.application.ui.advanced.MAdvancedFactory;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspectiveStack;
import org.eclipse.e4.ui.model.application.ui.basic.MBasicFactory;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotka.api.view.Stacks;
import org.lotka.workbench.internal.document.UserFolder;

class LayoutMemoryTest {
  private static final Rectangle SCREEN = new Rectangle(0, 0, 1920, 1080);
  private static final String EDITOR = "org.lotka.workbench.stack.editor";

  @TempDir Path folder;

  @Test
  void aLayoutComesBackWithoutTheViewsThatHaveGoneAndWithTheNewOnes() {
    MWindow first = window("maps", "gone");
    LayoutMemory memory = restored(first);
    first.setWidth(1000);
    stack(first, 1).setContainerData("1234");
    stack(first, 0).getChildren().add(stack(first, 1).getChildren().get(0));
    memory.save();

    MWindow second = window("maps", "new");
    LayoutMemory again = restored(second);
    assertThat(second.getWidth()).isEqualTo(1000);
    assertThat(stack(second, 1).getContainerData()).isEqualTo("1234");
    assertThat(tabs(second)).containsExactly(List.of("model", "maps"), List.of("new"));
    again.reset();
    assertThat(tabs(second)).containsExactly(List.of("model"), List.of("maps", "new"));
  }

  @Test
  void aSpoiltFileGivesTheStandardLayout() {
    for (String json : List.of("", "{", "[]", "{\"tabs\": {\"id\": \"x\"}}")) {
      new UserFolder(folder).write("layout.json", json);
      MWindow window = window("maps");
      restored(window);
      assertThat(tabs(window)).containsExactly(List.of("model"), List.of("maps"));
      assertThat(window.getWidth()).isEqualTo(1600);
    }
  }

  private LayoutMemory restored(MWindow window) {
    LayoutMemory memory = new LayoutMemory(window, perspective(window), new UserFolder(folder));
    memory.restore(SCREEN);
    return memory;
  }

  private static MWindow window(String... views) {
    MPartSashContainer split = MBasicFactory.INSTANCE.createPartSashContainer();
    split.getChildren().addAll(List.of(stack(EDITOR, "model"), stack(Stacks.FIGURES, views)));
    MPerspective perspective = MAdvancedFactory.INSTANCE.createPerspective();
    perspective.getChildren().add(split);
    MPerspectiveStack perspectives = MAdvancedFactory.INSTANCE.createPerspectiveStack();
    perspectives.getChildren().add(perspective);
    MWindow window = MBasicFactory.INSTANCE.createWindow();
    window.getChildren().add(perspectives);
    return window;
  }

  private static MPartStack stack(String id, String... parts) {
    MPartStack stack = MBasicFactory.INSTANCE.createPartStack();
    stack.setElementId(id);
    for (String name : parts) {
      MPart part = MBasicFactory.INSTANCE.createPart();
      part.setElementId(name);
      stack.getChildren().add(part);
    }
    return stack;
  }

  private static MPartStack stack(MWindow window, int place) {
    return (MPartStack)
        ((MPartSashContainer) perspective(window).getChildren().get(0)).getChildren().get(place);
  }

  private static MPerspective perspective(MWindow window) {
    return ((MPerspectiveStack) window.getChildren().get(0)).getChildren().get(0);
  }

  private static List<List<String>> tabs(MWindow window) {
    return Arrangement.of(perspective(window).getChildren().get(0))
        .stacks()
        .map(Arrangement::parts)
        .toList();
  }
}

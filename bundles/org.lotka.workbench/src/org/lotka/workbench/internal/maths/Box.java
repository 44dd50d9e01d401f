package org.lotka.workbench.internal.maths;

import java.util.List;
import org.eclipse.swt.graphics.GC;

/** A piece of set mathematics: its size about the baseline, and how to draw it. */
record Box(int width, int ascent, int descent, Drawing drawing) {

  /** Draws with the left end of the baseline at a point. */
  interface Drawing {
    void at(GC gc, int x, int baseline);
  }

  static Box space(int width) {
    return new Box(width, 0, 0, (gc, x, baseline) -> {});
  }

  static Box row(Box... boxes) {
    return row(List.of(boxes));
  }

  static Box row(List<Box> boxes) {
    return new Box(
        boxes.stream().mapToInt(Box::width).sum(),
        boxes.stream().mapToInt(Box::ascent).max().orElse(0),
        boxes.stream().mapToInt(Box::descent).max().orElse(0),
        (gc, x, baseline) -> {
          int left = x;
          for (Box box : boxes) {
            box.drawing.at(gc, left, baseline);
            left += box.width;
          }
        });
  }

  int height() {
    return ascent + descent;
  }

  Box raised(int by) {
    return new Box(
        width, ascent + by, descent - by, (gc, x, baseline) -> drawing.at(gc, x, baseline - by));
  }

  /** This box with another beneath it, both flush left. */
  Box above(Box lower, int gap) {
    int drop = descent + gap + lower.ascent;
    return new Box(
        Math.max(width, lower.width),
        ascent,
        drop + lower.descent,
        (gc, x, baseline) -> {
          drawing.at(gc, x, baseline);
          lower.drawing.at(gc, x, baseline + drop);
        });
  }
}

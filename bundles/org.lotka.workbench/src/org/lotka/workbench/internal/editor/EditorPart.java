package org.lotka.workbench.internal.editor;

import org.lotka.study.text.KeyPath;

/** A tab of the editor. */
public interface EditorPart {
  /** Brings the place of a key into sight. */
  void reveal(KeyPath path);
}

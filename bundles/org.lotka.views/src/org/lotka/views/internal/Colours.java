package org.lotka.views.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;

/** The colours of the views' own words. */
public final class Colours {
  public static final Color CAUTION = new Color(154, 74, 0);
  public static final Color MUTED = new Color(95, 102, 112);

  private Colours() {}

  /** For a result's text, which is grey while it is stale. */
  public static Color ofResult(Display display, boolean stale) {
    return display.getSystemColor(
        stale ? SWT.COLOR_WIDGET_DISABLED_FOREGROUND : SWT.COLOR_LIST_FOREGROUND);
  }
}

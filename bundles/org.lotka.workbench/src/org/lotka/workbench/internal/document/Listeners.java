package org.lotka.workbench.internal.document;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.lotka.api.view.Exploration.Subscription;

/** Those who want to hear that something has changed. */
public final class Listeners {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  public Subscription add(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  public void tell() {
    listeners.forEach(Runnable::run);
  }
}

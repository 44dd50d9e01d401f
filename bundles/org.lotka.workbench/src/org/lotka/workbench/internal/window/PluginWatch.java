package org.lotka.workbench.internal.window;

import jakarta.inject.Inject;
import java.util.concurrent.Executor;
import org.eclipse.e4.core.di.annotations.Optional;
import org.lotka.api.view.Exploration.Subscription;
import org.lotka.plugins.Plugins;
import org.lotka.workbench.internal.document.Listeners;

/** Has the drop-in folders followed while the workbench is open. */
public final class PluginWatch {
  private final Listeners listeners = new Listeners();
  private final Executor ui;

  PluginWatch(Executor ui) {
    this.ui = ui;
  }

  /** Injected when the service arrives. The watch ends with the service, or with the process. */
  @Inject
  @Optional
  public void follow(Plugins plugins) {
    if (plugins != null) {
      plugins.watch(() -> ui.execute(listeners::tell));
    }
  }

  Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }
}

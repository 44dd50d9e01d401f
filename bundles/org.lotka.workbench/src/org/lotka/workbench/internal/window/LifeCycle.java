package org.lotka.workbench.internal.window;

import java.util.concurrent.Executor;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PreSave;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.lotka.api.view.Exploration;
import org.lotka.study.Catalogue;
import org.lotka.workbench.internal.Desk;
import org.lotka.workbench.internal.dialogs.Dialogs;
import org.lotka.workbench.internal.document.Examples;
import org.lotka.workbench.internal.document.Places;
import org.lotka.workbench.internal.document.UserFolder;
import org.lotka.workbench.internal.look.Look;

/** Joins the desk to the Eclipse application, from before the window opens until it closes. */
public final class LifeCycle {

  @ProcessAdditions
  public void assemble(
      MApplication application,
      EModelService models,
      IEventBroker events,
      Display display,
      Catalogue catalogue) {
    Executor ui = task -> whileAlive(display, task);
    Navigator navigator = new Navigator(application, models, events);
    UserFolder state = new UserFolder(Places.user().resolve("workbench"));
    Examples examples = new Examples(Places.installation().resolve("examples"));
    Desk desk = Desk.assemble(catalogue, examples, state, new Dialogs(), ui, navigator::reveal);
    MWindow window = application.getChildren().get(0);
    LayoutMemory layout = new LayoutMemory(window, navigator.study(), state);
    layout.restore(display.getPrimaryMonitor().getClientArea());
    PluginWatch watch = new PluginWatch(ui);

    IEclipseContext context = application.getContext();
    context.set(Desk.class, desk);
    context.set(Exploration.class, desk.explorer());
    context.set(Navigator.class, navigator);
    context.set(LayoutMemory.class, layout);
    context.set(PluginWatch.class, watch);
    ContextInjectionFactory.inject(watch, context);

    desk.study().onReplacement(navigator::startOver);
    desk.explorer().watch(navigator::follow);
    Runnable enablement =
        () -> events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
    new Frame(window, desk, enablement).follow();
    events.subscribe(
        UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> ui.execute(() -> greet(window, desk)));
    navigator.showGallery();
  }

  @PreSave
  public void close(Desk desk, LayoutMemory layout) {
    desk.run().stop();
    layout.save();
  }

  private static void greet(MWindow window, Desk desk) {
    window.getContext().set(IWindowCloseHandler.class, closing -> desk.files().mayQuit());
    Shell shell = (Shell) window.getWidget();
    shell.setImage(Look.icon("lotka"));
    shell.setMinimumSize(800, 520);
    shell.addListener(SWT.Activate, event -> desk.files().followDisk());
    Window.setDefaultImage(Look.icon("lotka"));
    if (!desk.files().offerToRecover()) {
      Places.firstStudy().ifPresent(desk.files()::open);
    }
  }

  /** Jobs outlive the display by a moment, and their last news has nobody to go to. */
  private static void whileAlive(Display display, Runnable task) {
    try {
      display.asyncExec(task);
    } catch (SWTException disposed) {
      if (!display.isDisposed()) {
        throw disposed;
      }
    }
  }
}

package org.lotka.headless.internal;

import java.util.function.ToIntFunction;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * Hands the arguments to the command line's service. Equinox runs it when the last start level has
 * been reached, so every component and drop-in is up.
 */
public final class Application implements IApplication {
  private static final String MAIN = "(org.lotka.main=true)";

  @Override
  public Object start(IApplicationContext application) throws InvalidSyntaxException {
    String[] arguments =
        (String[]) application.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    return commandLine().applyAsInt(arguments);
  }

  @Override
  public void stop() {}

  @SuppressWarnings("unchecked") // The registry knows only the raw type.
  private static ToIntFunction<String[]> commandLine() throws InvalidSyntaxException {
    BundleContext context = FrameworkUtil.getBundle(Application.class).getBundleContext();
    ServiceReference<?>[] found = context.getServiceReferences(ToIntFunction.class.getName(), MAIN);
    Object service = found == null ? null : context.getService(found[0]);
    if (service == null) {
      throw new IllegalStateException("the command line's component is not active");
    }
    return (ToIntFunction<String[]>) service;
  }
}

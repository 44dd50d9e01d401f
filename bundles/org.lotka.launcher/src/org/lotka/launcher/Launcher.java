package org.lotka.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/**
 * Starts Equinox and runs the command line or the workbench in it. Eclipse's own launcher would
 * take some of our arguments for itself, and needs a writable installation or a shared cache.
 */
public final class Launcher {
  static final int DEFECT = 1;
  static final int MISUSE = 2;

  private Launcher() {}

  public static void main(String[] arguments) {
    // All of our text is English, and not all libraries survive the Turkish dotless i.
    Locale.setDefault(Locale.ENGLISH);
    DropInPolicy dropIns = DropInPolicy.chosenBy(List.of(arguments));
    dropIns.publish();
    int status = launch(FrontEnd.chosenBy(dropIns.rest(List.of(arguments))));
    if (DropInPolicy.stuck().isPresent()) {
      // A plug-in may be inside System.exit, where a second call would wait for ever.
      System.out.flush();
      Runtime.getRuntime().halt(status);
    }
    System.exit(status);
  }

  private static int launch(FrontEnd frontEnd) {
    try {
      Installation installation = new Installation(folder("org.lotka.home"));
      installation.checkConfigured();
      frontEnd.checkEnvironment(installation);
      try (WorkArea area = workArea(installation, folder("org.lotka.user"))) {
        return run(frontEnd, installation, area);
      }
    } catch (LaunchException refusal) {
      frontEnd.complaints().println("lotka: " + refusal.getMessage());
      return refusal.status();
    } catch (IOException failure) {
      frontEnd.complaints().println("lotka: cannot start: " + failure);
      return DEFECT;
    }
  }

  private static WorkArea workArea(Installation installation, Path userFolder) throws IOException {
    // A job array would leave areas for hundreds of nodes in the user's home.
    return System.getenv().containsKey("SLURM_JOB_ID")
        ? WorkArea.temporary()
        : WorkArea.claim(installation.cacheIn(userFolder), HostName.read(), installation.stamp());
  }

  /** Reads a property that a start script has set, and tidies it for the bundles. */
  private static Path folder(String property) {
    Path folder = Path.of(System.getProperty(property)).toAbsolutePath().normalize();
    System.setProperty(property, folder.toString());
    return folder;
  }

  private static int run(FrontEnd frontEnd, Installation installation, WorkArea area)
      throws IOException, LaunchException {
    Thread vectors = VectorModule.startLoading(installation.compilerDirectives());
    Map<String, String> properties = installation.frameworkProperties();
    properties.put("osgi.configuration.area", Installation.location(area.configuration()));
    properties.putAll(frontEnd.frameworkProperties(area));
    try (StandardStreams terminal = frontEnd.terminal(area)) {
      EclipseStarter.setInitialProperties(properties);
      try (StandardStreams starting = StandardStreams.allToError()) {
        EclipseStarter.startup(new String[0], null);
      }
      vectors.join();
      refuseStuckDropIns();
      Object result = EclipseStarter.run(frontEnd.arguments().toArray(String[]::new));
      if (DropInPolicy.stuck().isEmpty()) {
        EclipseStarter.shutdown();
      }
      return result instanceof Integer status ? status : 0;
    } catch (LaunchException refusal) {
      throw refusal;
    } catch (Exception | Error failure) {
      area.discardCaches();
      throw frontEnd.explain(failure, area.record(failure));
    } finally {
      if (DropInPolicy.stuck().isPresent()) {
        area.discardCaches();
      }
    }
  }

  private static void refuseStuckDropIns() throws LaunchException {
    Optional<String> stuck = DropInPolicy.stuck();
    if (stuck.isPresent()) {
      throw new LaunchException(
          MISUSE,
          stuck.get()
              + "Remove it with `lotka plugins remove ID`, or start with `lotka --no-dropins COMMAND`.");
    }
  }
}

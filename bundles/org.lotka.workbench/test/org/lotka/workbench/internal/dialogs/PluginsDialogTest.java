package org.lotka.workbench.internal.dialogs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotka.plugins.Plugin;
import org.lotka.plugins.PluginException;
import org.lotka.plugins.Plugins;
import org.lotka.workbench.internal.Bench;
import org.lotka.workbench.internal.Echo;

class PluginsDialogTest {
  private final Shelf shelf = new Shelf();

  /** Holds plug-ins in memory, and knows one site. */
  private static final class Shelf implements Plugins {
    private final List<Plugin> installed = new CopyOnWriteArrayList<>();

    @Override
    public List<Plugin> all() {
      return List.copyOf(installed);
    }

    @Override
    public List<Path> folders() {
      return List.of();
    }

    @Override
    public Plugin add(Path jar) throws PluginException {
      if (!jar.toString().endsWith(".jar")) {
        throw new PluginException(jar + " is not a jar");
      }
      installed.add(new Plugin(jar.toString(), "1.0.0", jar, List.of("a model"), Optional.empty()));
      return installed.get(installed.size() - 1);
    }

    @Override
    public List<String> features(String site) {
      return List.of("first", "second");
    }

    @Override
    public List<Plugin> add(String site, String feature) throws PluginException {
      return List.of(add(Path.of(site + "-" + feature + ".jar")));
    }

    @Override
    public List<Plugin> remove(String name) {
      List<Plugin> named =
          all().stream().filter(each -> each.file().toString().equals(name)).toList();
      installed.removeAll(named);
      return named;
    }

    @Override
    public AutoCloseable watch(Runnable listener) {
      return () -> {};
    }

    @Override
    public Optional<Plugin> providerOf(Object service) {
      return Optional.empty();
    }
  }

  @Test
  void addsFromAJarAndASiteRemovesAndSaysWhyNot(@TempDir Path folder) {
    try (Bench bench = new Bench(folder, Echo.catalogue())) {
      PluginsDialog dialog = new PluginsDialog(bench.shell, shelf);
      dialog.create();
      Label outcome = bench.control("Outcome", Label.class);
      Table table = bench.control("Plug-ins", Table.class);

      dialog.addJar(Path.of("notes.txt"));
      bench.await("the refusal", () -> outcome.getText().contains("not a jar"));
      dialog.addJar(Path.of("mine.jar"));
      bench.await("the jar", () -> table.getItemCount() == 1);
      bench.type("p2 site", "site");
      bench.click("List features");
      bench.await("the features", () -> outcome.getText().startsWith("Choose"));
      bench.pick("Feature", "second");
      bench.click("Add feature");
      bench.await("the feature", () -> table.getItemCount() == 2);
      table.select(0);
      bench.click("Remove");
      bench.await("the removal", () -> table.getItemCount() == 1);

      assertThat(shelf.all()).extracting(Plugin::id).containsExactly("site-second.jar");
      assertThat(outcome.getText()).isEqualTo("Removed mine.jar.");
    }
  }
}

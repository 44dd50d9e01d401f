package org.lotka.plugins.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.lotka.plugins.PluginException;

/** The service that reads p2 sites, each given as an address, a folder or a zip file. */
public interface Sites {
  List<String> features(String site) throws PluginException;

  /**
   * Saves into a folder the bundles of a feature's newest version, and what they need from the
   * site.
   *
   * @param builtIn the symbolic names of the bundles that are not to be fetched
   */
  void download(String site, String feature, Set<String> builtIn, Path folder)
      throws PluginException;
}

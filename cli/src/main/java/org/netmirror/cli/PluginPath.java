package org.netmirror.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.plugins.Discovery;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.Refusal;

/** Turns {@code --plugin-path} into a class loader. */
final class PluginPath {
  private PluginPath() {}

  static ClassLoader loader(List<Path> paths, ClassLoader parent) {
    if (paths.isEmpty()) {
      return parent;
    }
    return new URLClassLoader(
        paths.stream()
            .flatMap(path -> jars(path).stream())
            .map(PluginPath::checkedUrl)
            .toArray(URL[]::new),
        parent);
  }

  private static List<Path> jars(Path path) {
    if (Files.isRegularFile(path) || Files.exists(path.resolve(Discovery.SERVICES))) {
      return List.of(path);
    }
    try (Stream<Path> files = Files.list(path)) {
      List<Path> jars = files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
      if (jars.isEmpty()) {
        throw new Refusal(
            "%s holds no jar, and is no folder of classes: that needs %s",
            Option.PLUGIN_PATH.with(path), Discovery.SERVICES);
      }
      return jars;
    } catch (IOException e) {
      throw new Refusal(e, "%s: %s", Option.PLUGIN_PATH.with(path), FileErrors.reason(e));
    }
  }

  /** A class loader passes over a damaged jar in silence, so each is opened here first. */
  private static URL checkedUrl(Path jar) {
    try {
      if (!Files.isDirectory(jar)) {
        new JarFile(jar.toFile()).close();
      }
      return jar.toRealPath().toUri().toURL();
    } catch (IOException e) {
      throw new BadInputException(
          "the plugin jar " + jar + " is damaged: " + FileErrors.reason(e), e);
    }
  }
}

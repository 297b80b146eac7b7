package org.netmirror.internal.plugins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Problems;
import org.netmirror.plugin.Plugin;

/** Finds the plugins that a class loader offers, and blames the right jar for a broken one. */
public final class Discovery {
  /** Where a jar or a folder of classes lists its plugins. */
  public static final String SERVICES = "META-INF/services/" + Plugin.class.getName();

  /** What to tell someone whose plugin is not found. */
  public static final Message HOW_TO_ADD =
      Message.of("a plugin of your own needs %s, and its line in %s", Option.PLUGIN_PATH, SERVICES);

  /** The class path does not change, and searching its jars takes time. */
  private static @Nullable List<PluginType> onClassPath;

  private Discovery() {}

  /** Returns the class loader that plugins are looked up in: that of the calling thread. */
  public static ClassLoader loader() {
    return Objects.requireNonNullElse(
        Thread.currentThread().getContextClassLoader(), Discovery.class.getClassLoader());
  }

  /**
   * Returns every plugin registered with {@link ServiceLoader}, but for the built-ins that give way
   * to one from outside.
   */
  public static List<PluginType> find(ClassLoader loader) {
    return loader.equals(ClassLoader.getSystemClassLoader()) ? ofClassPath() : search(loader);
  }

  private static synchronized List<PluginType> ofClassPath() {
    if (onClassPath == null) {
      onClassPath = List.copyOf(search(ClassLoader.getSystemClassLoader()));
    }
    return onClassPath;
  }

  private static List<PluginType> search(ClassLoader loader) {
    Map<String, List<String>> registrations = registrations(loader);
    Problems problems = new Problems();
    registrations.forEach(
        (className, jars) -> {
          // ServiceLoader would silently take the first of two copies of one class.
          if (jars.stream()
              .skip(1)
              .anyMatch(jar -> !isCopy(new File(jar), new File(jars.get(0))))) {
            problems.add(
                "",
                Message.of(
                    "the plugin class %s is offered twice, by %s; remove one",
                    className, String.join(" and ", jars)));
          }
          try {
            Class.forName(className, true, loader)
                .asSubclass(Plugin.class)
                .getConstructor()
                .newInstance();
          } catch (ReflectiveOperationException | LinkageError | ClassCastException e) {
            problems.add("broken plugin " + className + " in " + jars.get(0), explain(e));
          }
        });
    problems.verify();
    List<PluginType> found = new ArrayList<>();
    for (Plugin plugin : ServiceLoader.load(Plugin.class, loader)) {
      problems
          .attempt("broken plugin in " + origin(plugin.getClass()), () -> PluginType.of(plugin))
          .ifPresent(found::add);
    }
    List<PluginType> offered = List.copyOf(found);
    found.removeIf(type -> offered.stream().anyMatch(other -> ReservedNames.givesWay(type, other)));
    Map<List<Object>, PluginType> byName = new HashMap<>();
    for (PluginType type : found) {
      PluginType other = byName.put(List.of(type.kind(), type.name()), type);
      if (other != null) {
        problems.add(
            "",
            Message.of(
                "two plugins offer the %s '%s': %s and %s; remove or rename one",
                type.kind().key(), type.name(), other.origin(), type.origin()));
      }
    }
    problems.verify();
    return found;
  }

  /** Returns the jar or folder that a class came from. */
  static String origin(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null || source.getLocation() == null
        ? type.getName()
        : readable(source.getLocation().toString());
  }

  /** A cluster's worker may see a jar beside its own copy of it. */
  private static boolean isCopy(File a, File b) {
    try {
      return a.getName().equals(b.getName())
          && a.isFile()
          && Files.mismatch(a.toPath(), b.toPath()) < 0;
    } catch (IOException e) {
      return false;
    }
  }

  private static String explain(Throwable failure) {
    if (failure instanceof NoSuchMethodException || failure instanceof IllegalAccessException) {
      return "it must be public, with a public constructor without arguments that gives its"
          + " defaults";
    }
    if (failure instanceof ClassCastException) {
      return "it implements no kind of plugin";
    }
    if (failure instanceof ClassNotFoundException) {
      return "it is registered, but the jar has no such class";
    }
    return failure.getCause() == null ? failure.toString() : failure.getCause().toString();
  }

  /** Maps each registered class to the jars that register it. */
  private static Map<String, List<String>> registrations(ClassLoader loader) {
    Map<String, List<String>> jars = new LinkedHashMap<>();
    try {
      Set<String> seen = new HashSet<>();
      for (URL file : Collections.list(loader.getResources(SERVICES))) {
        String jar = readable(file.toString().replace(SERVICES, ""));
        if (!seen.add(jar)) {
          continue;
        }
        try (InputStream in = file.openStream()) {
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .map(line -> line.replaceFirst("#.*", "").strip())
              .filter(line -> !line.isEmpty())
              .distinct()
              .forEach(
                  className ->
                      jars.computeIfAbsent(className, unused -> new ArrayList<>()).add(jar));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return jars;
  }

  private static String readable(String url) {
    String path = url.replaceFirst("^(jar:)?file:", "").replaceFirst("!/$", "");
    return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
  }
}

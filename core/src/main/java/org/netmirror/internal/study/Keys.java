package org.netmirror.internal.study;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.netmirror.internal.external.External;
import org.netmirror.internal.external.Programs;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.work.Seed;
import org.netmirror.plugin.Plugin;

/** The keys that results are kept under: hashes of all resolved parameters and of the code. */
final class Keys {
  /** 64 bits tell apart far more results than a folder will ever hold. */
  private static final int LENGTH = 16;

  private final CodeIdentity code = new CodeIdentity();
  private final Map<Plugin, String> ofPlugins = new HashMap<>();
  private final Map<String, String> codeByName = new TreeMap<>();

  static String hash(Object tree) {
    return Hashing.sha256()
        .hashString(Json.compact(tree), StandardCharsets.UTF_8)
        .toString()
        .substring(0, LENGTH);
  }

  /** Draws derive from the text of a model, which depends on its defaults too. */
  String of(Origin origin, Seed seed) {
    return hash(
        List.of(
            seed.value(),
            code.of(Seed.class),
            origin.text(),
            origin.plugins().stream().map(this::of).toList(),
            origin instanceof DataCell data ? data.digest() : ""));
  }

  String of(Method method) {
    return hash(method.steps().values().stream().map(this::of).toList());
  }

  String of(Plugin plugin) {
    String key = ofPlugins.get(plugin);
    if (key == null) {
      String own = code.of(plugin.getClass());
      String name = PluginType.of(plugin).name();
      if (plugin instanceof External program) {
        own = hash(List.of(own, Programs.scripts(program)));
        name = Specs.text(plugin);
      }
      codeByName.put(name, own);
      List<String> nested =
          PluginType.of(plugin).values(plugin).values().stream()
              .flatMap(
                  value -> value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
              .filter(Plugin.class::isInstance)
              .map(inner -> of((Plugin) inner))
              .toList();
      key = hash(List.of(Specs.tree(plugin), own, nested));
      ofPlugins.put(plugin, key);
    }
    return key;
  }

  /** Returns the programs among the plugins met so far. */
  List<External> programs() {
    return ofPlugins.keySet().stream()
        .filter(External.class::isInstance)
        .map(External.class::cast)
        .toList();
  }

  /** Returns the hash of the code of every plugin met so far, by its name. */
  Map<String, String> code() {
    return codeByName;
  }
}

package org.netmirror.internal.study;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.external.External;
import org.netmirror.internal.external.Programs;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.work.Seed;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.Plugin;

/** The keys that results are kept under: hashes of all resolved parameters and of the code. */
final class Keys {
  /** 64 bits tell apart far more results than a folder will ever hold. */
  private static final int LENGTH = 16;

  private final CodeIdentity code = new CodeIdentity();
  private final Map<Plugin, String> ofPlugins = new HashMap<>();
  private final Map<String, String> codeByName = new TreeMap<>();
  private final Map<Metric, List<String>> ofScores = new HashMap<>();
  private final Manifest stored;

  /**
   * Takes the manifest whose hashes of code stand in for today's; {@link Manifest#NONE} for those.
   */
  Keys(Manifest stored) {
    this.stored = stored;
    codeByName.putAll(stored.code());
  }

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
      key = of(plugin, Specs.tree(plugin));
      ofPlugins.put(plugin, key);
    }
    return key;
  }

  private String of(Plugin plugin, Map<String, Object> tree) {
    String own = code.of(plugin.getClass());
    String name = PluginType.of(plugin).name();
    if (plugin instanceof External program) {
      own = hash(List.of(own, Programs.scripts(program)));
      name = Specs.text(plugin);
    }
    if (stored.exists()) {
      own = codeByName.getOrDefault(name, own);
    } else {
      codeByName.put(name, own);
    }
    List<String> nested =
        PluginType.of(plugin).values(plugin).values().stream()
            .flatMap(
                value -> value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
            .filter(Plugin.class::isInstance)
            .map(inner -> of((Plugin) inner))
            .toList();
    return hash(List.of(tree, own, nested));
  }

  /** Returns the score of a metric that an outcome holds; null if it holds none. */
  @Nullable Double score(Outcome outcome, Metric metric) {
    for (String key : ofScores.computeIfAbsent(metric, this::ofScores)) {
      if (outcome.scores().containsKey(key)) {
        return outcome.scores().get(key);
      }
    }
    return null;
  }

  /**
   * A manifest lists no keys of metrics, so they are derived from its hashes of code. The build
   * that wrote it may have lacked any parameter that is at its default. Today's key comes last, for
   * a metric whose hash gave way to that of another plugin of its name.
   */
  private List<String> ofScores(Metric metric) {
    if (!stored.exists()) {
      return List.of(of(metric));
    }
    Map<String, Object> tree = Specs.tree(metric);
    Set<String> usual =
        Maps.difference(tree, Specs.tree(PluginType.of(metric).defaults()))
            .entriesInCommon()
            .keySet();
    return Stream.concat(
            Sets.powerSet(usual).stream()
                .map(lacked -> of(metric, Maps.filterKeys(tree, key -> !lacked.contains(key)))),
            Stream.of(new Keys(Manifest.NONE).of(metric)))
        .toList();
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

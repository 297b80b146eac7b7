package org.netmirror.internal.plugins;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Numbers;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Plugin;

/** Writes plugins the way users do, so that the text reads back as an equal plugin. */
public final class Specs {
  private Specs() {}

  /** Returns the name and every parameter, as a JSON tree. */
  public static Map<String, Object> tree(Plugin plugin) {
    PluginType type = PluginType.of(plugin);
    Map<String, Object> tree = new LinkedHashMap<>(Map.of("name", type.name()));
    type.values(plugin).forEach((key, value) -> tree.put(key, plain(value)));
    return tree;
  }

  /**
   * Returns {@code name:key=value,...} with the parameters that differ from their defaults. Seeds
   * derive from this text, so a parameter added to a plugin later changes no result.
   */
  public static String text(Plugin plugin) {
    PluginType type = PluginType.of(plugin);
    Map<String, @Nullable Object> defaults = type.values(type.defaults());
    StringJoiner pairs = new StringJoiner(",", ":", "").setEmptyValue("");
    type.values(plugin)
        .forEach(
            (key, value) -> {
              if (!Objects.equals(value, defaults.get(key))) {
                pairs.add(key + "=" + written(value));
              }
            });
    return type.name() + pairs;
  }

  /** Returns a value of a JSON tree as it is written on the command line. */
  public static String valueText(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Specs::valueText).collect(Collectors.joining(",", "[", "]"));
    }
    return value instanceof Double number ? Numbers.exact(number) : value.toString();
  }

  private static String written(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream()
          .map(
              item ->
                  item instanceof String text && !text.matches("[\\w./-]+")
                      ? "(" + text + ")"
                      : written(item))
          .collect(Collectors.joining(",", "[", "]"));
    }
    return value instanceof Plugin nested ? "(" + text(nested) + ")" : valueText(plain(value));
  }

  static Object plain(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Specs::plain).toList();
    }
    if (value == null) {
      return ParameterType.AUTO;
    }
    if (value instanceof Plugin nested) {
      return tree(nested);
    }
    return value instanceof Enum ? Spelling.of(value) : value;
  }
}

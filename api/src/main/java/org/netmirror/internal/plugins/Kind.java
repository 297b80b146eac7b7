package org.netmirror.internal.plugins;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.plugin.ChangeTest;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.Embedding;
import org.netmirror.plugin.Engine;
import org.netmirror.plugin.Format;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Monitor;
import org.netmirror.plugin.Plugin;
import org.netmirror.plugin.Reducer;
import org.netmirror.plugin.Sampler;
import org.netmirror.plugin.Statistic;

/** The kinds of plugin, those of a method in the order of the pipeline. */
public enum Kind {
  MODEL(Model.class, null),
  SAMPLER(Sampler.class, "rdpg"),
  EMBEDDING(Embedding.class, "ase"),
  DISSIMILARITY(Dissimilarity.class, "dmv"),
  REDUCER(Reducer.class, "isomap"),
  STATISTIC(Statistic.class, null),
  LOCALIZER(Localizer.class, "linf"),
  TEST(ChangeTest.class, null),
  MONITOR(Monitor.class, null),
  METRIC(Metric.class, null),
  FORMAT(Format.class, null),
  ENGINE(Engine.class, "local");

  private final Class<? extends Plugin> type;
  private final @Nullable String defaultName;

  Kind(Class<? extends Plugin> type, @Nullable String defaultName) {
    this.type = type;
    this.defaultName = defaultName;
  }

  /** Returns the kinds that make up a method. */
  public static Set<Kind> ofMethod() {
    return EnumSet.range(EMBEDDING, MONITOR);
  }

  /** Returns the kind of a plugin. */
  public static Kind of(Plugin plugin) {
    List<Kind> kinds =
        Arrays.stream(values()).filter(kind -> kind.type.isInstance(plugin)).toList();
    if (kinds.size() != 1) {
      throw new BadInputException(
          plugin.getClass().getName()
              + " must implement exactly one kind of plugin, not "
              + kinds.size());
    }
    return kinds.get(0);
  }

  /** Returns the word for this kind in flags and files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the name of the plugin used where none is given. */
  public Optional<String> defaultName() {
    return Optional.ofNullable(defaultName);
  }

  /** Returns the kind that all instances of an interface or class have, if there is one. */
  static Optional<Kind> of(Class<?> declared) {
    return Arrays.stream(values()).filter(kind -> kind.type.isAssignableFrom(declared)).findFirst();
  }

  /** Returns the interface that plugins of this kind implement. */
  public Class<? extends Plugin> type() {
    return type;
  }
}

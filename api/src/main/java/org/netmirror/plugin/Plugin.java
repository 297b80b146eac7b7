package org.netmirror.plugin;

/**
 * A model or a step of a method, offered by a jar through {@link java.util.ServiceLoader}.
 *
 * <p>A plugin is a public record. Its components are its parameters, each with a {@link Parameter}
 * description; its constructor without arguments gives their defaults; its canonical constructor
 * validates them, best with {@link Checks}. It carries a {@link PluginInfo}, implements one of the
 * kinds in this package, and is named on one line of {@code
 * META-INF/services/org.netmirror.plugin.Plugin}.
 *
 * <p>Plugins hold no state and are called from many threads. Equal records must give equal results:
 * the pipeline computes a stage once for all methods that share it. All randomness comes from the
 * {@link Context}.
 */
public interface Plugin {}

/**
 * The Guice bindings that a Java caller may add or replace, with a module given to an analysis, a
 * detection, a monitor or a study.
 *
 * <ul>
 *   <li>Each plugin: the interface of its kind, annotated {@code @Named} with its name. {@link
 *       org.netmirror.wiring.PluginModule} makes such bindings.
 *   <li>{@link org.netmirror.wiring.SeriesLoader}, which reads files.
 *   <li>{@link org.netmirror.plugin.Engine}, which runs the replicates of a study.
 *   <li>The number of worker threads: an {@code Integer} annotated {@code @Named("threads")}.
 *   <li>{@link org.netmirror.data.Progress}.
 * </ul>
 */
@NullMarked
package org.netmirror.wiring;

import org.jspecify.annotations.NullMarked;

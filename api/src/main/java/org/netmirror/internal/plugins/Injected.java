package org.netmirror.internal.plugins;

/**
 * Marks a service that a built-in plugin holds as a component. Whoever makes the plugin supplies
 * it; it is no parameter, so users neither see nor write it.
 */
public interface Injected {}

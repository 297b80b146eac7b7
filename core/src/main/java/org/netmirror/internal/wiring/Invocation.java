package org.netmirror.internal.wiring;

import org.jspecify.annotations.Nullable;
import org.netmirror.internal.words.Dialect;

/**
 * How the user called netmirror.
 *
 * @param command what the provenance records, if anything
 */
public record Invocation(@Nullable String command, Dialect dialect) {}

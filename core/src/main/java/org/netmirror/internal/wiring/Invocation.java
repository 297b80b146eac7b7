package org.netmirror.internal.wiring;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.words.Dialect;

/**
 * How the user called netmirror.
 *
 * @param command what the provenance records, if anything
 * @param warnings takes those that cannot wait for the result; if null, they go with the notices
 */
public record Invocation(
    @Nullable String command, Dialect dialect, @Nullable Consumer<String> warnings) {}

package org.netmirror.internal.words;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers the errors of a command line or a file, so that the user sees them all at once. */
public final class Problems {
  private final Set<String> lines = new LinkedHashSet<>();

  /** Notes each line of a message, after the place it concerns if that is not empty. */
  public void add(String place, @Nullable String message) {
    String.valueOf(message)
        .lines()
        .forEach(line -> lines.add(place.isEmpty() ? line : place + ": " + line));
  }

  /** Returns the result of a step, or nothing after noting why its arguments were refused. */
  public <T> Optional<T> attempt(String place, Supplier<@Nullable T> step) {
    try {
      return Optional.ofNullable(step.get());
    } catch (IllegalArgumentException e) {
      add(place, e.getMessage());
      return Optional.empty();
    }
  }

  /** Throws the exception made from all problems, a line each, if there is any. */
  public void verify(Function<String, RuntimeException> exception) {
    if (!lines.isEmpty()) {
      throw exception.apply(String.join("\n", lines));
    }
  }
}

package org.netmirror.internal.words;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers the errors of a command line or a file, so that the user sees them all at once. */
public final class Problems {
  private final Set<Message> lines = new LinkedHashSet<>();

  /** Notes each line of a message, after the place it concerns if that is not empty. */
  public void add(String place, Message message) {
    message
        .lines()
        .forEach(line -> lines.add(place.isEmpty() ? line : Message.of("%s: %s", place, line)));
  }

  public void add(String place, String message) {
    add(place, Message.plain(message));
  }

  /** Returns the result of a step, or nothing after noting why its arguments were refused. */
  public <T> Optional<T> attempt(String place, Supplier<@Nullable T> step) {
    try {
      return Optional.ofNullable(step.get());
    } catch (IllegalArgumentException e) {
      add(place, Message.from(e));
      return Optional.empty();
    }
  }

  /** Throws all problems, a line each, if there is any. */
  public void verify() {
    if (!lines.isEmpty()) {
      throw new Refusal(Message.join("\n", lines.stream()));
    }
  }
}

package org.netmirror.internal.options;

import java.util.List;
import java.util.Optional;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.Messages;
import org.netmirror.internal.words.Phrase;

/**
 * A phrase which says what the reader took an option to be, so that code can learn that from a note
 * without reading its words.
 */
public record Choice(Option option, String value, Phrase words) implements Phrase {
  /** Returns the first such value that some notes give. */
  public static Optional<String> among(List<String> notes, Option option) {
    return Messages.of(notes).stream()
        .flatMap(note -> note.phrases(Choice.class))
        .filter(choice -> choice.option == option)
        .map(Choice::value)
        .findFirst();
  }

  @Override
  public String in(Dialect dialect) {
    return words.in(dialect);
  }
}

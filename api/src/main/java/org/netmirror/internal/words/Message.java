package org.netmirror.internal.words;

import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Text with {@linkplain Phrase phrases} in it, which stays data until it is known who reads it. */
public final class Message implements Phrase {
  public static final Message NONE = new Message(List.of());

  /** Each is a string, or a phrase other than a message. */
  private final List<Object> parts = new ArrayList<>();

  private Message(List<?> pieces) {
    for (Object piece : pieces) {
      if (piece instanceof Message message) {
        parts.addAll(message.parts);
      } else {
        parts.add(piece instanceof Phrase ? piece : String.valueOf(piece));
      }
    }
  }

  /** Fills in each %s with a phrase, or with the text of anything else; %% is a percent sign. */
  @FormatMethod
  public static Message of(String template, Object... values) {
    List<Object> pieces = new ArrayList<>();
    int from = 0;
    for (int at = template.indexOf('%'), k = 0; at >= 0; at = template.indexOf('%', from)) {
      pieces.add(template.substring(from, at));
      pieces.add(template.charAt(at + 1) == '%' ? "%" : values[k++]);
      from = at + 2;
    }
    pieces.add(template.substring(from));
    return new Message(pieces);
  }

  /** Takes a text as it is. */
  public static Message plain(String text) {
    return new Message(List.of(text));
  }

  /** Returns what a failure says, as data if it has that. */
  public static Message from(Throwable failure) {
    return failure instanceof Worded worded
        ? worded.message()
        : plain(String.valueOf(failure.getMessage()));
  }

  /** Joins phrases or texts. */
  public static Message join(String separator, Stream<?> items) {
    return new Message(items.flatMap(item -> Stream.of(separator, item)).skip(1).toList());
  }

  /** Returns this only where a condition holds. */
  public Message onlyIf(boolean condition) {
    return condition ? this : NONE;
  }

  /** Returns this only for those who can follow advice about a command line. */
  public Phrase onlyInShell() {
    return dialect -> dialect.isPackage() ? "" : in(dialect);
  }

  public <P extends Phrase> Stream<P> phrases(Class<P> type) {
    return parts.stream().filter(type::isInstance).map(type::cast);
  }

  /** Returns a message for each line. */
  public List<Message> lines() {
    List<Message> lines = new ArrayList<>(List.of(new Message(List.of())));
    for (Object part : parts) {
      Object[] pieces =
          part instanceof String text ? text.split("\\r?\\n", -1) : new Object[] {part};
      for (int k = 0; k < pieces.length; k++) {
        if (k > 0) {
          lines.add(new Message(List.of()));
        }
        lines.get(lines.size() - 1).parts.add(pieces[k]);
      }
    }
    return lines.stream().filter(line -> !line.toString().isEmpty()).toList();
  }

  @Override
  public String in(Dialect dialect) {
    return parts.stream()
        .map(part -> part instanceof Phrase phrase ? phrase.in(dialect) : (String) part)
        .collect(Collectors.joining());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Message && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return in(Dialect.SHELL);
  }
}

package org.netmirror.internal.words;

import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Messages as the list of texts that the public API promises, from which they can be had again. */
public final class Messages extends AbstractList<String> {
  private final List<Message> messages;

  public Messages(Collection<Message> messages) {
    this.messages = List.copyOf(messages);
  }

  /** Returns the messages behind a list; any other list holds plain text. */
  public static List<Message> of(List<String> texts) {
    return texts instanceof Messages list
        ? list.messages
        : texts.stream().map(Message::plain).toList();
  }

  /** Joins two lists, either of which may hold messages. */
  public static Messages concat(List<String> first, List<String> second) {
    return new Messages(Stream.concat(of(first).stream(), of(second).stream()).toList());
  }

  @Override
  public String get(int index) {
    return messages.get(index).toString();
  }

  @Override
  public int size() {
    return messages.size();
  }
}

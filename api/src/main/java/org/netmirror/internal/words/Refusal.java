package org.netmirror.internal.words;

import com.google.errorprone.annotations.FormatMethod;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;

/** Bad input, with its message as data. */
public class Refusal extends BadInputException implements Worded {
  private static final long serialVersionUID = 1L;
  private final transient @Nullable Message message;

  public Refusal(Message message) {
    super(message.toString());
    this.message = message;
  }

  @FormatMethod
  public Refusal(String template, Object... values) {
    this(Message.of(template, values));
  }

  /** Says what is wrong at a place. */
  @FormatMethod
  public Refusal(Place place, String template, Object... values) {
    this(Message.of("%s: %s", place, Message.of(template, values)));
  }

  @FormatMethod
  public Refusal(Throwable cause, String template, Object... values) {
    this(Message.of(template, values));
    initCause(cause);
  }

  @Override
  public Message message() {
    return message != null ? message : Message.plain(String.valueOf(getMessage()));
  }
}

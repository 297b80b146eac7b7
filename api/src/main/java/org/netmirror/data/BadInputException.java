package org.netmirror.data;

/** A problem that the user can mend: a malformed file, an unknown name, an impossible value. */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that says what is wrong, where, and what to do; one line a problem. */
  public BadInputException(String message) {
    super(message);
  }

  /** As above, keeping the cause for a stack trace. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}

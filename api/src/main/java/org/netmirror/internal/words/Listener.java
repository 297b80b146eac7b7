package org.netmirror.internal.words;

/**
 * Takes notes and warnings as data, where the public interface that it stands behind takes text.
 */
public interface Listener {
  void note(Message message);

  void warn(Message message);
}

package org.netmirror.internal.words;

/** An exception that keeps its message as data. */
public interface Worded {
  Message message();
}

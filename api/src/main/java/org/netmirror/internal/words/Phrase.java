package org.netmirror.internal.words;

/**
 * A part of a message that each {@link Dialect} words in its own way, such as a flag or a place.
 */
@FunctionalInterface
public interface Phrase {
  String in(Dialect dialect);
}

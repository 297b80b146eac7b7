package org.netmirror.internal.formats.text;

import com.google.errorprone.annotations.FormatMethod;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/**
 * An error that one row alone is to blame for, so that the rest can be read without it. A limit
 * that is reached, or a doubt about a whole column, is no such error.
 */
public final class BadRow extends Refusal {
  private static final long serialVersionUID = 1L;

  @FormatMethod
  public BadRow(Place row, String template, Object... values) {
    super(row, template, values);
  }
}

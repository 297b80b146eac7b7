/** Files as bytes, rows, numbers and dates. */
@NullMarked
package org.netmirror.internal.formats.text;

import org.jspecify.annotations.NullMarked;

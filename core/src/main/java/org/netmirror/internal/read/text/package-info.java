/** Bytes, rows, numbers and dates of text files. Not for use outside this project. */
@NullMarked
package org.netmirror.internal.read.text;

import org.jspecify.annotations.NullMarked;

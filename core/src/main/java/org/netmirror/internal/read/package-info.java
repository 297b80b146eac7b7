/** Turns files of any known format into a series. Not for use outside this project. */
@NullMarked
package org.netmirror.internal.read;

import org.jspecify.annotations.NullMarked;

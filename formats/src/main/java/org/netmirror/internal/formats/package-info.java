/** Tells the format of each file, and hands it to its reader. */
@NullMarked
package org.netmirror.internal.formats;

import org.jspecify.annotations.NullMarked;

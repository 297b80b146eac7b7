/** Zip archives. */
@NullMarked
package org.netmirror.internal.formats.zip;

import org.jspecify.annotations.NullMarked;

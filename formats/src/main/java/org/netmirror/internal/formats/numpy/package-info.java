/** NumPy's arrays. */
@NullMarked
package org.netmirror.internal.formats.numpy;

import org.jspecify.annotations.NullMarked;

/** Matrix Market. */
@NullMarked
package org.netmirror.internal.formats.matrixmarket;

import org.jspecify.annotations.NullMarked;

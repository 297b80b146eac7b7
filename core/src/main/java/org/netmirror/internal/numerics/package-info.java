/** Numerical methods that several modules need. Not for use outside this project. */
@NullMarked
package org.netmirror.internal.numerics;

import org.jspecify.annotations.NullMarked;

/** Ordering names, and wording errors. */
@NullMarked
package org.netmirror.internal.words;

import org.jspecify.annotations.NullMarked;

/** Seeds and threads. */
@NullMarked
package org.netmirror.internal.work;

import org.jspecify.annotations.NullMarked;

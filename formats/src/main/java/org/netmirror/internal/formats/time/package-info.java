/** How times are read, and where in time the snapshots stand. */
@NullMarked
package org.netmirror.internal.formats.time;

import org.jspecify.annotations.NullMarked;

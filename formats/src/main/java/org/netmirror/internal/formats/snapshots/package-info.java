/** What every format fills: snapshots as they were read. */
@NullMarked
package org.netmirror.internal.formats.snapshots;

import org.jspecify.annotations.NullMarked;

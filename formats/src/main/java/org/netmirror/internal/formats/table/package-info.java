/** The shared way from rows to snapshots: columns, times and bins. */
@NullMarked
package org.netmirror.internal.formats.table;

import org.jspecify.annotations.NullMarked;

/** The rows of a table, on their way into snapshots. */
@NullMarked
package org.netmirror.internal.formats.rows;

import org.jspecify.annotations.NullMarked;

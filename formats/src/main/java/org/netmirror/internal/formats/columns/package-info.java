/** What the columns of a table hold. */
@NullMarked
package org.netmirror.internal.formats.columns;

import org.jspecify.annotations.NullMarked;

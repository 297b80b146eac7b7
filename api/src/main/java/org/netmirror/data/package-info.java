/** The values that flow through an analysis. All are immutable. */
@NullMarked
package org.netmirror.data;

import org.jspecify.annotations.NullMarked;

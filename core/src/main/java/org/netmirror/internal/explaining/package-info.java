/** What any finding says beyond its date: its size, its ties and groups, and all that in words. */
@NullMarked
package org.netmirror.internal.explaining;

import org.jspecify.annotations.NullMarked;

/** R's saved objects. */
@NullMarked
package org.netmirror.internal.formats.rdata;

import org.jspecify.annotations.NullMarked;

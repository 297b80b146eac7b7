/** The built-in metrics of studies. */
@NullMarked
package org.netmirror.internal.metrics;

import org.jspecify.annotations.NullMarked;

/** Makes networks of correlations from signals that have a column for each vertex. */
@NullMarked
package org.netmirror.internal.formats.signals;

import org.jspecify.annotations.NullMarked;

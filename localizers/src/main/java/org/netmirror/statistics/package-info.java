/** Graph statistics, which make a curve without an embedding. */
@NullMarked
package org.netmirror.statistics;

import org.jspecify.annotations.NullMarked;

/** Analysing one series. Start at {@link org.netmirror.analysis.Analysis}. */
@NullMarked
package org.netmirror.analysis;

import org.jspecify.annotations.NullMarked;

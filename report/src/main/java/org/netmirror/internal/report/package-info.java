/** Saves results and draws their reports. Not for use outside this project. */
@NullMarked
package org.netmirror.internal.report;

import org.jspecify.annotations.NullMarked;

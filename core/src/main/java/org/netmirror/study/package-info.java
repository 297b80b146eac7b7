/** Comparing methods by simulation. Start at {@link org.netmirror.study.Study}. */
@NullMarked
package org.netmirror.study;

import org.jspecify.annotations.NullMarked;

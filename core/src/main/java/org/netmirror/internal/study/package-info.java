/** Plans, runs and tabulates studies. Not for use outside this project. */
@NullMarked
package org.netmirror.internal.study;

import org.jspecify.annotations.NullMarked;

/** Writing results safely. Not for use outside this project. */
@NullMarked
package org.netmirror.internal.files;

import org.jspecify.annotations.NullMarked;

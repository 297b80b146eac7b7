/** Methods and models that are programs in any language, run as child processes. */
@NullMarked
package org.netmirror.internal.external;

import org.jspecify.annotations.NullMarked;

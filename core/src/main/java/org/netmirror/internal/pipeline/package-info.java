/** The one pipeline behind analyses and studies. Not for use outside this project. */
@NullMarked
package org.netmirror.internal.pipeline;

import org.jspecify.annotations.NullMarked;

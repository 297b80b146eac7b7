/** The table of commands and options, which every way of calling netmirror reads. */
@NullMarked
package org.netmirror.internal.options;

import org.jspecify.annotations.NullMarked;

/** Pajek's networks and projects. */
@NullMarked
package org.netmirror.internal.formats.pajek;

import org.jspecify.annotations.NullMarked;

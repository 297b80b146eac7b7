/** The binary list of graphs that the Python package writes. */
@NullMarked
package org.netmirror.internal.formats.graphlist;

import org.jspecify.annotations.NullMarked;

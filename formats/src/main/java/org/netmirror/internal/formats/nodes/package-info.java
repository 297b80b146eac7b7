/** What the formats that list nodes and edges with attributes share. */
@NullMarked
package org.netmirror.internal.formats.nodes;

import org.jspecify.annotations.NullMarked;

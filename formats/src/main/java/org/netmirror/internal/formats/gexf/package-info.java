/** Gephi's GEXF. */
@NullMarked
package org.netmirror.internal.formats.gexf;

import org.jspecify.annotations.NullMarked;

/** GML, the Graph Modelling Language. */
@NullMarked
package org.netmirror.internal.formats.gml;

import org.jspecify.annotations.NullMarked;

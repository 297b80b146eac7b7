/** GraphML. */
@NullMarked
package org.netmirror.internal.formats.graphml;

import org.jspecify.annotations.NullMarked;

/** Spectral embeddings of graphs. */
@NullMarked
package org.netmirror.embeddings;

import org.jspecify.annotations.NullMarked;

/** Distances between snapshots. */
@NullMarked
package org.netmirror.dissimilarities;

import org.jspecify.annotations.NullMarked;

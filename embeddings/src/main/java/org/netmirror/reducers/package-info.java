/** Reducers, which scale the distances between snapshots into a mirror and a curve. */
@NullMarked
package org.netmirror.reducers;

import org.jspecify.annotations.NullMarked;

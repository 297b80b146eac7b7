/** Views: Euclidean distances between snapshots, each of which sees one kind of change. */
@NullMarked
package org.netmirror.views;

import org.jspecify.annotations.NullMarked;

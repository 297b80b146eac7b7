/** Adjacency matrices as delimited text. */
@NullMarked
package org.netmirror.internal.formats.matrixtext;

import org.jspecify.annotations.NullMarked;

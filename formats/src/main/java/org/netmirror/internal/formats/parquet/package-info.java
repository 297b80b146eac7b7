/** Parquet's tables. */
@NullMarked
package org.netmirror.internal.formats.parquet;

import org.jspecify.annotations.NullMarked;

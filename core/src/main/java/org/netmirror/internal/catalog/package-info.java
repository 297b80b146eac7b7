/**
 * Finds plugins and turns what users write into their records. Not for use outside this project.
 */
@NullMarked
package org.netmirror.internal.catalog;

import org.jspecify.annotations.NullMarked;

/** The third step: the signs of change in one view, each with its p-value. */
@NullMarked
package org.netmirror.detection.internal.search;

import org.jspecify.annotations.NullMarked;

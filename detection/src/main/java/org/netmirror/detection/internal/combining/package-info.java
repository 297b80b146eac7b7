/** The fourth step: from the signs of all views to one list of findings. */
@NullMarked
package org.netmirror.detection.internal.combining;

import org.jspecify.annotations.NullMarked;

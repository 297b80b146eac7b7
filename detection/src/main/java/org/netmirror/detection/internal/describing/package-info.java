/** The last step: what differs across each finding, and the regimes between them. */
@NullMarked
package org.netmirror.detection.internal.describing;

import org.jspecify.annotations.NullMarked;

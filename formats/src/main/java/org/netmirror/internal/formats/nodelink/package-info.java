/** Node-link JSON, and edge records in JSON. */
@NullMarked
package org.netmirror.internal.formats.nodelink;

import org.jspecify.annotations.NullMarked;

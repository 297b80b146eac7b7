/** Localizers, which say when a series changed, and tests of whether it did. */
@NullMarked
package org.netmirror.localizers;

import org.jspecify.annotations.NullMarked;

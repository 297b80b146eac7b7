/** Numbers, names and JSON as text. Not for use outside this project. */
@NullMarked
package org.netmirror.internal.text;

import org.jspecify.annotations.NullMarked;

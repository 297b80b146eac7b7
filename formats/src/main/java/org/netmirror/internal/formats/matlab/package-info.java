/** MATLAB's saved variables. */
@NullMarked
package org.netmirror.internal.formats.matlab;

import org.jspecify.annotations.NullMarked;

/** Latent position processes and the graph sampler. */
@NullMarked
package org.netmirror.models;

import org.jspecify.annotations.NullMarked;

package org.netmirror.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netmirror.data.NetworkSeries;

/**
 * What is complete of an input that is still being written.
 *
 * @param series nothing while the input is too short; the last note then says why
 * @param bin the width of the bins, given or chosen, if there are any
 * @param firstSince the index of the first snapshot that was not yet complete at the time asked for
 * @param nextSince the time to ask for next, to get just the snapshots that are yet to come
 * @param notes as {@link Dataset#notes}
 * @param warnings as {@link Dataset#warnings}
 * @param hashes as {@link Dataset#hashes}
 */
public record SeriesSoFar(
    Optional<NetworkSeries> series,
    Optional<String> bin,
    int firstSince,
    Optional<String> nextSince,
    List<String> notes,
    List<String> warnings,
    Map<String, String> hashes) {}

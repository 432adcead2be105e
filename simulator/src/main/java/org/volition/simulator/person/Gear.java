package org.volition.simulator.person;

import java.util.List;
import org.volition.contracts.signal.Channel;

/**
 * What a synthetic person wears, and how well it sits.
 *
 * @param cutoff the highest frequency that the amplifier passes, in hertz; 0 if it passes all
 * @param artefacts scales the drift and jumps of the electrodes, and their chance of a bad contact
 */
record Gear(Layout layout, List<Site> sites, double cutoff, double artefacts, List<Fault> faults) {
  List<Channel> channels(double rate) {
    double limit = layout.limit();
    return sites.stream()
        .map(site -> new Channel(site.label(), Channel.MICROVOLTS, rate, -limit, limit))
        .toList();
  }
}

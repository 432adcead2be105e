package org.volition.contracts.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Montage;

/**
 * Where a profile's electrodes are among a source's channels.
 *
 * @param positions the channel of each electrode that the source has, in the profile's order
 * @param slots empty if it has them all; otherwise, for each that it has, its slot's number from 1
 */
public record Placement(List<Integer> positions, Map<String, String> slots) {
  /**
   * Finds them. The source may lack those that the profile can spare.
   *
   * @param byHand for some electrodes, the label or number of the channel
   */
  public static Placement of(List<Channel> channels, Profile profile, Map<String, String> byHand) {
    Montage montage = new Montage(channels, byHand);
    List<String> present = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (int at = 0; at < profile.electrodes().size(); at++) {
      String electrode = profile.electrodes().get(at);
      String label = profile.labels().get(at);
      if (montage.find(electrode).isPresent() || montage.find(label).isPresent()) {
        present.add(electrode);
        labels.add(label);
      }
    }
    List<String> absent =
        profile.electrodes().stream().filter(electrode -> !present.contains(electrode)).toList();
    Optional<String> needed =
        absent.stream().filter(electrode -> !profile.canSpare(electrode)).findFirst();
    if (needed.isPresent() && profile.electrodes().size() > 1) {
      montage.checkMapped(profile.electrodes());
      throw montage.missing(needed.get());
    }
    if (absent.isEmpty() || needed.isPresent()) {
      return new Placement(montage.locate(profile.electrodes(), profile.labels()), Map.of());
    }
    return new Placement(
        montage.locate(present, labels),
        present.stream()
            .collect(
                Collectors.toMap(
                    electrode -> electrode,
                    electrode -> String.valueOf(present.indexOf(electrode) + 1))));
  }
}

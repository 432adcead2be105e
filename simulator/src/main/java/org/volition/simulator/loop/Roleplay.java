package org.volition.simulator.loop;

import java.util.HashMap;
import java.util.Map;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.session.ApplicationSettings;
import org.volition.contracts.session.Roles;

/**
 * Lets a virtual user who knows only an application's usual gestures work it by those that were
 * chosen for its roles.
 */
final class Roleplay {
  /** A gesture that stands in for closed eyes is held until they would open, or for this long. */
  private static final double HOLD_SECONDS = 8;

  private final Map<String, String> standIns = new HashMap<>();

  Roleplay(ApplicationSettings settings) {
    settings
        .usualGestures()
        .forEach(
            (role, usual) -> {
              String chosen = settings.gestures().getOrDefault(role, Roles.NONE);
              if (!chosen.equals(usual) && !usual.equals(Roles.NONE)) {
                standIns.put(usual, chosen.equals(Roles.NONE) ? Epoch.REST : chosen);
                Roles.releaseOf(usual)
                    .ifPresent(
                        release ->
                            standIns.put(release, Roles.releaseOf(chosen).orElse(Epoch.REST)));
              }
            });
  }

  /** The user, making the chosen gestures in place of the usual ones. */
  User of(User user) {
    return (time, view, self) ->
        user.act(
            time,
            view,
            (label, seconds) ->
                self.begin(
                    standIns.getOrDefault(label, label),
                    standIns.containsKey(label) && seconds == 0 ? HOLD_SECONDS : seconds));
  }
}

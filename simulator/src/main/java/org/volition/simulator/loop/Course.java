package org.volition.simulator.loop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.WheelchairSettings;
import tools.jackson.databind.JsonNode;

/**
 * A virtual user who repeats a fixed list of errands, such as driving a figure of eight. A command
 * counts as right if the application shows its effect in time. If not, the user starts that errand
 * again.
 */
public final class Course implements User {
  private static final double PAUSE_SECONDS = 1.5;

  /**
   * One command.
   *
   * @param effect tells whether the command worked, from the views before it and now
   */
  private record Order(
      String label, double seconds, double patience, BiPredicate<JsonNode, JsonNode> effect) {}

  private final List<List<Order>> errands;
  private int errand;
  private int orderIndex;
  private @Nullable JsonNode before;
  private double dueAt = 3;
  private int given;
  private int right;

  private Course(List<List<Order>> errands) {
    this.errands = errands;
  }

  /** A figure of eight with square corners. */
  public static Course ofWheelchair(WheelchairSettings.Scheme scheme) {
    List<List<Order>> errands = new ArrayList<>();
    Order stop = new Order(Epoch.REST, 0, 5, (before, now) -> !now.path("moving").asBoolean());
    for (String way :
        Stream.of("left", "right")
            .flatMap(side -> Collections.nCopies(4, side).stream())
            .toList()) {
      String blinks = way.equals("left") ? Gesture.DOUBLE_BLINK : Gesture.TRIPLE_BLINK;
      errands.add(List.of(new Order(Gesture.JAW_CLENCH, 4.3, 2.2, moving("forward")), stop));
      errands.add(
          scheme == WheelchairSettings.Scheme.PAPER
              ? List.of(new Order(blinks, 3, 4, moving(way)), stop)
              : List.of(
                  new Order(
                      blinks, 3, 4, (before, now) -> now.path("direction").asString().equals(way)),
                  new Order(Gesture.JAW_CLENCH, 3.2, 2.2, moving(way)),
                  stop));
    }
    return new Course(errands);
  }

  /** Moves the cursor round a square. */
  public static Course ofGaze() {
    return new Course(
        Stream.of("right", "up", "left", "left", "down", "down", "right", "up")
            .map(
                way ->
                    List.of(
                        new Order(
                            "look-" + way,
                            2,
                            2.5,
                            (before, now) ->
                                now.at("/proposal/direction").asString("").equals(way)),
                        new Order(
                            Gesture.DOUBLE_BLINK,
                            2,
                            4,
                            (before, now) ->
                                !now.path("x").equals(before.path("x"))
                                    || !now.path("y").equals(before.path("y")))))
            .toList());
  }

  /** Turns the switch on and off. */
  public static Course ofSwitch() {
    return new Course(
        List.of(
            List.of(
                new Order(Gesture.EYES_CLOSED, 0, 10, (before, now) -> !now.equals(before)),
                new Order(Gesture.EYES_OPEN, 0, 4, (before, now) -> false))));
  }

  public int given() {
    return given;
  }

  public int right() {
    return right;
  }

  /** How many errands have been run. */
  public int done() {
    return errand;
  }

  @Override
  public void act(double time, JsonNode view, Self self) {
    List<Order> orders = errands.get(errand % errands.size());
    Order order = orders.get(orderIndex);
    if (before == null) {
      if (time >= dueAt && !view.path("locked").asBoolean(false)) {
        self.begin(order.label(), order.seconds());
        before = view;
        dueAt = time + order.patience();
      }
      return;
    }
    boolean worked = order.effect().test(before, view);
    if (worked || time > dueAt) {
      conclude(orders, worked, time);
    }
  }

  private void conclude(List<Order> orders, boolean worked, double time) {
    Order order = orders.get(orderIndex);
    boolean counts = !order.label().equals(Gesture.EYES_OPEN);
    given += counts ? 1 : 0;
    right += worked ? 1 : 0;
    errand += (worked || !counts) && orderIndex == orders.size() - 1 ? 1 : 0;
    orderIndex = worked ? (orderIndex + 1) % orders.size() : 0;
    before = null;
    dueAt = time + (orderIndex == 0 ? PAUSE_SECONDS : 0.6) + (worked ? 0 : order.seconds());
  }

  private static BiPredicate<JsonNode, JsonNode> moving(String way) {
    return (before, now) ->
        now.path("moving").asBoolean() && now.path("direction").asString().equals(way);
  }
}

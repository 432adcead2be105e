package org.volition.api.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LatenessTest {
  private static final long SECOND = 1_000_000_000;

  private final Lateness lateness = new Lateness();
  private final List<String> sessions = IntStream.range(0, 12).mapToObj(String::valueOf).toList();

  @Test
  void isGeneralWhileMostSessionsStayLate() {
    sessions.forEach(id -> lateness.note(id, 300, 0));
    assertThat(lateness.isGeneral(sessions, 4 * SECOND)).isFalse();
    assertThat(lateness.isGeneral(sessions, 6 * SECOND)).isTrue();

    sessions.subList(0, 6).forEach(id -> lateness.note(id, 20, 7 * SECOND));
    assertThat(lateness.isGeneral(sessions, 7 * SECOND)).isFalse();
  }

  @Test
  void doesNotBlameThePlatformForAFewSlowLinks() {
    sessions.forEach(id -> lateness.note(id, 300, 0));

    assertThat(lateness.isGeneral(sessions.subList(0, 4), 6 * SECOND)).isFalse();
  }
}

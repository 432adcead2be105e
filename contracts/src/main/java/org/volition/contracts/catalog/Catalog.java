package org.volition.contracts.catalog;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.BadInputException;

/**
 * Every kind that is known. They come from this process's own {@link Kinds}, then from what the
 * other services offer, and last from the first release. So a service can check a request for a
 * kind whose code it lacks.
 */
public final class Catalog {
  private static final Map<Object, List<Offer>> HEARD = new HashMap<>();
  private static volatile @Nullable Catalog current;

  private final Map<Class<?>, Map<String, Entry>> entries = new HashMap<>();
  private final List<Offer> offers;

  /** Of two entries with one id, the first counts. */
  Catalog(Stream<Entry> all, List<Offer> offers) {
    all.forEach(
        entry ->
            entries
                .computeIfAbsent(entry.getClass(), type -> new LinkedHashMap<>())
                .putIfAbsent(entry.id(), entry));
    this.offers = offers;
  }

  public static Catalog current() {
    Catalog known = current;
    return known == null ? gather() : known;
  }

  /**
   * The kinds of the first release, which never change. A record's constructor may check only
   * against these, so that a stored record still opens when a plug-in is missing.
   */
  public static Catalog released() {
    return FirstRelease.CATALOG;
  }

  /** Replaces the offers that were received over one connection to a platform. */
  public static synchronized void hear(Object connection, Collection<Offer> all) {
    HEARD.compute(connection, (same, earlier) -> all.isEmpty() ? null : List.copyOf(all));
    current = null;
  }

  static synchronized void forget() {
    current = null;
  }

  private static synchronized Catalog gather() {
    List<Offer> heard =
        HEARD.values().stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparing(Offer::since).reversed())
            .toList();
    Catalog gathered =
        new Catalog(
            Stream.of(
                    Kinds.of(Kind.class).stream().map(Kinds.Found::entry),
                    heard.stream().flatMap(offer -> offer.entries().stream()),
                    FirstRelease.ENTRIES.stream())
                .flatMap(each -> each),
            heard);
    current = gathered;
    return gathered;
  }

  public <E extends Entry> List<E> all(Class<E> type) {
    return entries.getOrDefault(type, Map.of()).values().stream().map(type::cast).toList();
  }

  public <E extends Entry> Optional<E> find(Class<E> type, String id) {
    return Optional.ofNullable(entries.getOrDefault(type, Map.of()).get(id)).map(type::cast);
  }

  /** The kind of a source's name, unless that is a file's. */
  public Optional<SourceEntry> sourceOf(String name) {
    return SourceEntry.idIn(name).flatMap(id -> find(SourceEntry.class, id));
  }

  /** The entry of an id, or else a refusal that lists the choices. */
  public <E extends Entry> E named(Class<E> type, String id) {
    return find(type, id)
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no "
                        + Entry.nounOf(type)
                        + " '"
                        + id
                        + "'; choose from "
                        + idsOf(all(type).stream())));
  }

  /** Every gesture that can be given a role, by its name. */
  public Map<String, GestureEntry> gestures() {
    Map<String, GestureEntry> gestures = new TreeMap<>();
    all(FamilyEntry.class)
        .forEach(
            family ->
                family
                    .gestures()
                    .forEach(gesture -> gestures.putIfAbsent(gesture.name(), gesture)));
    return gestures;
  }

  /** The family whose lesson teaches a gesture. */
  public Optional<FamilyEntry> teacherOf(String gesture) {
    return all(FamilyEntry.class).stream()
        .filter(family -> family.lesson() != null && family.has(gesture))
        .findFirst();
  }

  /** What the services offer, the latest first. */
  public List<Offer> offers() {
    return offers;
  }

  public List<String> nodesOf(Entry entry) {
    return offers.stream()
        .filter(offer -> offer.has(entry))
        .map(Offer::node)
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Refuses a kind if the service that would run it is known to lack it. If that service has never
   * started, nothing is known, and the kind is accepted.
   *
   * @param node absent if any instance may run it
   */
  public void checkOffered(Entry entry, String service, @Nullable String node) {
    List<Offer> able =
        offers.stream()
            .filter(
                offer ->
                    offer.service().equals(service) && (node == null || node.equals(offer.node())))
            .toList();
    if (!able.isEmpty() && able.stream().noneMatch(offer -> offer.has(entry))) {
      throw new BadInputException(
          "%s-service%s has no %s '%s'; choose from %s"
              .formatted(
                  service,
                  node == null ? "" : " on node " + node,
                  Entry.nounOf(entry.getClass()),
                  entry.id(),
                  idsOf(
                      able.stream()
                          .flatMap(offer -> offer.entries().stream())
                          .filter(entry.getClass()::isInstance))));
    }
  }

  private static String idsOf(Stream<? extends Entry> some) {
    return some.map(Entry::id).distinct().sorted().collect(Collectors.joining(", "));
  }
}

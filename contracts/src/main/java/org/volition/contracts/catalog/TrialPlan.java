package org.volition.contracts.catalog;

import java.util.List;

/**
 * A family's part of "Find the best gesture", and what a headset needs for it.
 *
 * @param cues its short lesson, which is given as many of its rounds as there is time for
 * @param seenFrom the sets of electrodes of which any one suffices
 * @param minRate the lowest sampling rate at which its default method works, in hertz
 */
public record TrialPlan(LessonPlan cues, List<List<String>> seenFrom, int minRate) {}
